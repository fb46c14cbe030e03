import { type Root, rootOf } from '../../dom/elements.js';
import type { Feature } from '../../runtime/plugin.js';
import controls from './show-focus.css';
import { showFocus } from './show-focus.js';

function focusedIn({ activeElement }: Root): Element | null {
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

/** The keyboard focus in an item can always be seen. */
export const focusRing: Feature = {
  // The others may move what has the focus, and the controls.
  precedence: 'last',
  styles: { controls },
  start(carousel, scope) {
    const { container } = carousel;
    let stopShowing: (() => void) | undefined;

    function hide(): void {
      stopShowing?.();
      stopShowing = undefined;
    }

    function show(): void {
      hide();
      if (carousel.isMoving || !container.matches(':focus-within')) return;
      const focused = focusedIn(rootOf(container));
      // A dialog lies above the row and its controls.
      if (!focused?.matches(':focus-visible:not(dialog,dialog *)')) return;
      const cells = [...carousel.shown, ...carousel.contents.asides];
      const cell = cells.find((each) => each.matches(':focus-within'));
      if (cell) stopShowing = showFocus(carousel, cell, focused);
    }

    scope.listen(container, 'focusin', show, { capture: true });
    scope.listen(container, 'focusout', hide, { capture: true });
    scope.onEnd(hide);
    return { onChange: show };
  },
};
