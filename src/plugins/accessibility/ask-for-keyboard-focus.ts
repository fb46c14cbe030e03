import type { Feature } from '../../runtime/feature.js';
import { isInstalled } from '../../runtime/installed.js';
import { askFor } from '../shared/ask-for.js';

/** Asks for the code that guides the focus at the first sign of a keyboard, or when the view lies across the seam. */
export const askForKeyboardFocus: Feature = {
  name: 'guiding the focus',
  isUsed: () => !isInstalled('keyboardFocus'),
  start(carousel, scope) {
    const { container } = carousel;
    const ask = (): void => askFor('keyboardFocus', container);
    scope.listen(container.ownerDocument, 'keydown', ask, { capture: true });
    scope.listen(container, 'focusin', () => container.querySelector(':focus-visible') && ask());
    return {
      onChange() {
        const inView = carousel.placed.filter(({ isVisible }) => isVisible);
        if (inView.some(({ index }) => index < (inView[0]?.index ?? 0))) ask();
      },
    };
  },
};
