import { setAttribute, when } from '../../dom/elements.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { setLabel } from '../shared/labels.js';
import { isSwitchedOn } from '../shared/playback.js';
import styles from './arrows.css';

const ARROWS = [
  { name: 'previous', direction: -1 },
  { name: 'next', direction: 1 },
] as const;

function hasArrows(carousel: Carousel): boolean {
  const { options, items } = carousel;
  // A paused marquee has no other way to the rest of its items.
  const isStuck = options.marquee > 0 && !isSwitchedOn(carousel) && items.length > carousel.detail.visible;
  return carousel.canMove && ((options.scrollable && options.buttons) || isStuck);
}

/** Previous and Next. They are always there, if hidden, which keeps their place in the tab order. */
export const buttons: Feature = {
  // Other controls restyle them.
  precedence: 'first',
  styles: { controls: styles },
  start(carousel, scope) {
    const made = ARROWS.map(({ name, direction }) => {
      const button = carousel.controls.add('button', `button ${name}`, 'normal');
      scope.listen(button, 'click', () => carousel.movement.step(direction, 'visitor'));
      scope.onEnd(() => button.remove());
      return { name, direction, button };
    });

    return {
      onChange({ view, shared, page }) {
        if (!view && !shared) return;
        for (const { name, direction, button } of made) {
          button.toggleAttribute('hidden', !hasArrows(carousel));
          if (page) setLabel(button, carousel, name);
          // Not `disabled`, which would drop the focus.
          setAttribute(button, 'aria-disabled', when(!carousel.movement.canStep(direction), 'true'));
        }
      },
    };
  },
};
