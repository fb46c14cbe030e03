import type { Feature } from '../../runtime/feature.js';
import { directionOf, isPlaying, ownIntervals } from '../shared/playback.js';

/** Steps on after each wait. A hold or a move starts the wait afresh, so it never catches up. */
export const timer: Feature = {
  name: 'autoplay',
  isUsed: ({ autoScroll, marquee }) => autoScroll && !marquee,
  start(carousel, scope) {
    const stepOnAfter = scope.createTimer(stepOn);
    let waitingFor: number | undefined;

    function stepOn(): void {
      waitingFor = undefined;
      carousel.step(directionOf(carousel), 'automatic');
    }

    function wait(interval: number | undefined): void {
      if (interval === waitingFor) return;
      waitingFor = interval;
      stepOnAfter(interval);
    }

    return {
      onMove: () => wait(undefined),
      onChange() {
        const isDue = isPlaying(carousel) && !carousel.isMoving && carousel.canStep(directionOf(carousel));
        const interval = ownIntervals.get(carousel) ?? carousel.options.autoScrollInterval;
        wait(isDue ? interval : undefined);
      },
    };
  },
};
