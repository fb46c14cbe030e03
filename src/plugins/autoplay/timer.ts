import type { Feature } from '../../runtime/plugin.js';
import { directionOf, intervalOf, isAdvancing, waits } from '../shared/playback.js';

/** Steps on after each wait. A hold or a move starts the wait afresh, so it never catches up. */
export const timer: Feature = {
  isUsed: ({ autoScroll, marquee }) => autoScroll && !marquee,
  start(carousel, scope) {
    const stepOnAfter = scope.createTimer(stepOn);
    scope.onEnd(() => waits.delete(carousel));

    function stepOn(): void {
      waits.delete(carousel);
      carousel.movement.step(directionOf(carousel), 'automatic');
    }

    function wait(duration?: number): void {
      if (duration === waits.get(carousel)?.duration) return;
      waits.set(carousel, duration === undefined ? undefined : { duration });
      stepOnAfter(duration);
    }

    return {
      onMove: () => wait(),
      onChange: () => wait(isAdvancing(carousel) && !carousel.isMoving ? intervalOf(carousel) : undefined),
    };
  },
};
