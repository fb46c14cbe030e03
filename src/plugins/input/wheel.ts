import { pathInside } from '../../dom/events.js';
import type { Carousel, Feature, Scope } from '../../runtime/plugin.js';
import { isLayer, isOperable, scrollsSideways } from '../shared/gestures.js';
import { createStrokeReader } from '../shared/strokes.js';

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

/** One step for each stroke. */
export const wheel: Feature = {
  isUsed: ({ scrollable, freeScroll }) => scrollable && !freeScroll,
  start(carousel, scope) {
    const readStroke = createStrokeReader();
    followWheel(carousel, scope, (onward, event) => {
      const direction = readStroke(onward, event);
      if (direction) carousel.movement.step(direction, 'visitor');
    });
  },
};
