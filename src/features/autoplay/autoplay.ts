import type { Feature } from '../../engine/feature.js';
import { directionOf, isPlaying, ownIntervals } from '../../kit/playback.js';

/** Steps on after each wait. A hold or a move starts the wait afresh, so it never catches up. */
export const autoplay: Feature = {
  name: 'autoplay',
  isUsed: ({ autoScroll, marquee }) => autoScroll && !marquee,
  start(carousel, scope) {
    let timer: number | undefined;
    let waitingFor: number | undefined;

    function stepOn(): void {
      waitingFor = undefined;
      carousel.step(directionOf(carousel), 'automatic');
    }

    function wait(interval: number | undefined): void {
      if (interval === waitingFor) return;
      clearTimeout(timer);
      waitingFor = interval;
      if (interval !== undefined) timer = setTimeout(() => scope.attempt(stepOn), interval);
    }
    scope.onEnd(() => wait(undefined));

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
