import { pathInside } from '../../dom/events.js';
import type { Carousel } from '../../runtime/carousel.js';
import type { Feature } from '../../runtime/feature.js';
import type { Scope } from '../../runtime/scope.js';
import { isLayer, isOperable, scrollsSideways } from '../shared/gestures.js';

/** A trackpad keeps sending events as it coasts; a silence this long, in ms, ends the gesture. */
export const GESTURE_GAP = 200;
const LEAST_TRAVEL = 15;

/** Takes the sideways gestures. An upward or downward one is always the page's. */
export function followWheel(
  carousel: Carousel,
  scope: Scope,
  onTurn: (onward: number, event: WheelEvent) => void,
): void {
  scope.listenInside('wheel', (event) => {
    const { deltaX, deltaY, ctrlKey, defaultPrevented } = event;
    if (Math.abs(deltaX) <= Math.abs(deltaY) || ctrlKey || defaultPrevented || !isOperable(carousel)) return;
    if (pathInside(event).some((element) => scrollsSideways(element) || isLayer(element))) return;
    event.preventDefault();
    onTurn(carousel.box.isRtl ? -deltaX : deltaX, event);
  });
}

/** One step for each gesture. */
export const wheel: Feature = {
  name: 'the wheel',
  isUsed: ({ scrollable, freeScroll }) => scrollable && !freeScroll,
  start(carousel, scope) {
    let lastTime = -Infinity;
    let travel = 0;

    followWheel(carousel, scope, (onward, { timeStamp, deltaMode }) => {
      const isTurn = onward * travel < 0 && Math.abs(onward) >= LEAST_TRAVEL;
      if (isTurn || timeStamp - lastTime > GESTURE_GAP) travel = 0;
      lastTime = timeStamp;
      if (Math.abs(travel) >= LEAST_TRAVEL) return;
      travel += deltaMode ? onward * LEAST_TRAVEL : onward;
      if (Math.abs(travel) >= LEAST_TRAVEL) carousel.step(Math.sign(travel), 'visitor');
    });
  },
};
