import { when } from '../../dom/elements.js';
import { hasModifier, pathInside } from '../../dom/events.js';
import type { Feature } from '../../runtime/plugin.js';
import { isLayer, isOperable, usesArrows } from '../shared/gestures.js';

/** The arrow keys, Home and End. */
export const keys: Feature = {
  isUsed: (options) => options.scrollable,
  start(carousel, scope) {
    scope.listenInside('keydown', (event) => {
      const { key, defaultPrevented } = event;
      if (defaultPrevented || hasModifier(event) || !isOperable(carousel)) return;
      if (pathInside(event).some((element) => usesArrows(element) || isLayer(element))) return;

      const [back, onward] = carousel.row.axis.arrowKeys;
      if (key === back || key === onward) carousel.movement.step(key === back ? -1 : 1, 'visitor');
      else if (key === 'Home' || key === 'End')
        carousel.movement.goTo(key === 'End' ? Infinity : 0, 'visitor');
      else return;
      event.preventDefault();
    });

    return {
      containerMarks() {
        const { buttons, dots, marquee } = carousel.options;
        // With no control to focus, the keys still need a way in.
        return { tabindex: when(carousel.canMove && !buttons && !dots && !marquee, '0') };
      },
    };
  },
};
