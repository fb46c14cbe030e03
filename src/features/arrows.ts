import { setAttribute } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { addPart } from '../view/overlay.js';

export const arrows: Feature = (carousel) => {
  for (const [name, direction] of [
    ['previous', -1],
    ['next', 1],
  ] as const) {
    const button = addPart(carousel.overlay.layer, 'button', `button ${name}`);
    button.onclick = (): void => carousel.step(direction, 'visitor');
    carousel.on('refresh', () => {
      const { scrollable, buttons, labels } = carousel.options;
      setAttribute(button, 'hidden', !(scrollable && buttons && carousel.canMove) && '');
      setAttribute(button, 'aria-label', labels[name]);
      // Not `disabled`, which would drop the focus.
      setAttribute(button, 'aria-disabled', !carousel.distanceFor(direction) && 'true');
    });
  }
};
