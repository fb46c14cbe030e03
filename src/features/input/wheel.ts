import { pathInside } from '../../dom/events.js';
import type { Feature } from '../../engine/feature.js';
import { isOperable, scrollsSideways } from '../../kit/gestures.js';

/** A trackpad keeps sending events as it coasts; a silence this long, in ms, ends the gesture. */
const GESTURE_GAP = 200;
const LEAST_TRAVEL = 15;

/** One step for each sideways gesture. An upward or downward one is always the page's. */
export const wheel: Feature = {
  name: 'the wheel',
  isUsed: (options) => options.scrollable,
  start(carousel, scope) {
    let lastTime = -Infinity;
    let travel = 0;

    scope.listenInside('wheel', (event) => {
      const { deltaX, deltaY, timeStamp, ctrlKey, defaultPrevented } = event;
      if (Math.abs(deltaX) <= Math.abs(deltaY) || ctrlKey || defaultPrevented || !isOperable(carousel))
        return;
      if (pathInside(event).some(scrollsSideways)) return;

      event.preventDefault();
      const isTurn = deltaX * travel < 0 && Math.abs(deltaX) >= LEAST_TRAVEL;
      if (isTurn || timeStamp - lastTime > GESTURE_GAP) travel = 0;
      lastTime = timeStamp;
      if (Math.abs(travel) >= LEAST_TRAVEL) return;
      travel += event.deltaMode ? deltaX * LEAST_TRAVEL : deltaX;
      if (Math.abs(travel) >= LEAST_TRAVEL)
        carousel.step(Math.sign(travel) * (carousel.box.isRtl ? -1 : 1), 'visitor');
    });
  },
};
