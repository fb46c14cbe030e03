import { all, isRendered } from '../../dom/elements.js';
import { boxOf } from '../../dom/measure.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { movesByItself } from '../shared/playback.js';
import controls from './keep-apart.css';

export const controlsOf = ({ controls: { layer } }: Carousel): HTMLElement[] =>
  all(layer, ':scope>button,[part=freighter-dots]').filter(isRendered);

export const overlap = (one: DOMRect, other: DOMRect): boolean =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

/** Lines the controls up where they would lie on each other: in a low or narrow row, or as the page has styled them. */
export const keepApart: Feature = {
  precedence: 'late',
  styles: { controls },
  isUsed: (options) => options.vertical || options.dotsPlace === 'over' || movesByItself(options),
  start(carousel, scope) {
    const { layer } = carousel.controls;
    let frame = 0;
    scope.onEnd(() => {
      cancelAnimationFrame(frame);
      layer.classList.remove('crowded');
    });

    function arrange(): void {
      layer.classList.remove('crowded');
      if (carousel.controls.isBelow) return;
      const boxes = controlsOf(carousel).map(boxOf);
      const isCrowded = boxes.some((one) => boxes.some((other) => one !== other && overlap(one, other)));
      layer.classList.toggle('crowded', isCrowded);
      layer.classList.toggle('narrow', carousel.box.width < carousel.box.viewHeight);
    }

    return {
      onChange({ options, items, size, page, shared }) {
        if (!options && !items && !size && !page && !shared) return;
        // The controls are not drawn yet, and the frame's own layout can serve.
        cancelAnimationFrame(frame);
        frame = requestAnimationFrame(() => scope.attempt(arrange));
      },
    };
  },
};
