import { placeAfter } from '../core/track.js';
import { onAbort } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { directionOf, isPlaying } from './playback.js';

/** Each stretch is replaced well before its end, so a busy main thread never makes the drift falter. */
const STRETCH_SECONDS = 4;
const RENEWAL_MS = 2000;

/** Drifts in long linear animations, which the compositor runs. */
export const marquee: Feature = (carousel) => {
  let timer: number | undefined;
  let isMarquee = false;

  carousel.on('refresh', () => {
    const { options, motion, stage, layout, items } = carousel;
    clearTimeout(timer);
    if (carousel.isMoving || !(options.marquee || isMarquee)) return;
    isMarquee = options.marquee > 0;
    if (!isMarquee) return carousel.slide(0, 'jump');

    const from = stage.place();
    if (isPlaying(carousel) && items.length) {
      const to = placeAfter(layout.track, from, directionOf(carousel) * options.marquee * STRETCH_SECONDS);
      carousel.slot = Math.floor(from);
      carousel.hasMoved = true;
      carousel.show({ from, to, timing: { duration: STRETCH_SECONDS * 1000 }, isFree: true });
      timer = setTimeout(() => {
        carousel.slot = Math.floor(stage.place());
        carousel.report();
      }, RENEWAL_MS);
    } else if (motion.isFree) {
      carousel.slot = Math.floor(from);
      carousel.show({ from, to: from });
    }
  });
  onAbort(carousel.signal, () => clearTimeout(timer));
};
