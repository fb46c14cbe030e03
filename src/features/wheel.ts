import type { Feature } from '../engine/carousel.js';
import { isOperable, listenInside, pathInside, scrollsSideways } from './toolkit.js';

/** A trackpad keeps sending events as it coasts; a silence this long, in ms, ends the gesture. */
const GESTURE_GAP = 200;
const LEAST_TRAVEL = 15;

/** One step for each sideways gesture. An upward or downward one is always the page's. */
export const wheel: Feature = (carousel) => {
  let lastTime = -Infinity;
  let travel = 0;

  listenInside(carousel, 'wheel', (event) => {
    const { deltaX, deltaY, timeStamp } = event;
    if (
      Math.abs(deltaX) <= Math.abs(deltaY) ||
      event.ctrlKey ||
      event.defaultPrevented ||
      !isOperable(carousel)
    )
      return;
    if (pathInside(event).some(scrollsSideways)) return;

    event.preventDefault();
    const isTurn = deltaX * travel < 0 && Math.abs(deltaX) >= LEAST_TRAVEL;
    if (isTurn || timeStamp - lastTime > GESTURE_GAP) travel = 0;
    lastTime = timeStamp;
    if (Math.abs(travel) >= LEAST_TRAVEL) return;
    travel += event.deltaMode ? deltaX * LEAST_TRAVEL : deltaX;
    if (Math.abs(travel) >= LEAST_TRAVEL)
      carousel.step(Math.sign(travel) * (carousel.frame.box.isRtl ? -1 : 1), 'visitor');
  });
};
