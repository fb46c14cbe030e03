import { onAbort } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { directionOf, isPlaying } from './playback.js';

/** Steps on after each wait. A hold or a move starts the wait afresh, so it never catches up. */
export const autoplay: Feature = (carousel) => {
  let timer: number | undefined;
  let waitingFor: number | false = false;

  function wait(interval: number | false): void {
    if (interval === waitingFor) return;
    clearTimeout(timer);
    waitingFor = interval;
    if (interval === false) return;
    timer = setTimeout(() => {
      waitingFor = false;
      carousel.step(directionOf(carousel), 'automatic');
    }, interval);
  }

  carousel.on('refresh', () => {
    const { marquee, autoScrollInterval } = carousel.options;
    const isDue =
      isPlaying(carousel) &&
      !marquee &&
      !carousel.isMoving &&
      carousel.distanceFor(directionOf(carousel)) !== 0;
    wait(isDue && autoScrollInterval);
  });
  onAbort(carousel.signal, () => wait(false));
};
