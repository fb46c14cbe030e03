import { all, isRendered } from '../../dom/elements.js';
import type { Feature } from '../../runtime/feature.js';
import { movesByItself } from '../shared/playback.js';
import controls from './keep-apart.css';

const overlap = (one: DOMRect, other: DOMRect): boolean =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

/** Lines the controls up where they would lie on each other: in a low or narrow row, or as the page has styled them. */
export const keepApart: Feature = {
  name: 'keeping the controls apart',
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
      const boxes = all(layer, ':scope>button,[part=freighter-dots]')
        .filter(isRendered)
        .map((control) => control.getBoundingClientRect());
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
