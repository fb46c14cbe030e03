import { setAttribute, when } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';
import { addPart } from '../../view/parts.js';
import styles from './arrows.css';

const ARROWS = [
  { name: 'previous', direction: -1 },
  { name: 'next', direction: 1 },
] as const;

/** Previous and Next. They are always there, if hidden, which keeps their place in the tab order. */
export const arrows: Feature = {
  name: 'the arrows',
  styles: { controls: styles },
  start(carousel, scope) {
    const made = ARROWS.map(({ name, direction }) => {
      const button = addPart(carousel.controls.layer, 'button', `button ${name}`);
      scope.listen(button, 'click', () => carousel.step(direction, 'visitor'));
      scope.onEnd(() => button.remove());
      return { name, direction, button };
    });

    return {
      onChange({ view }) {
        if (!view) return;
        const { scrollable, buttons, labels } = carousel.options;
        for (const { name, direction, button } of made) {
          button.toggleAttribute('hidden', !(scrollable && buttons && carousel.canMove));
          setAttribute(button, 'aria-label', labels[name]);
          // Not `disabled`, which would drop the focus.
          setAttribute(button, 'aria-disabled', when(!carousel.canStep(direction), 'true'));
        }
      },
    };
  },
};
