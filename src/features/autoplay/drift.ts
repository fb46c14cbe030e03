import { isAdrift } from '../../core/motion.js';
import { placeAfter } from '../../core/track.js';
import { originOf } from '../../dom/events.js';
import type { Feature } from '../../engine/feature.js';
import { itemOf } from '../../kit/gestures.js';
import { directionOf, isPlaying } from '../../kit/playback.js';

/** Each stretch is replaced well before its end, so a busy main thread never makes the drift falter. */
const STRETCH_SECONDS = 4;
const RENEWAL_MS = 2000;

/** Moves a marquee in long linear animations, which the compositor runs. */
export const drift: Feature = {
  name: 'the marquee',
  isUsed: (options) => options.marquee > 0,
  start(carousel, scope) {
    let renewal: number | undefined;
    scope.onEnd(() => clearTimeout(renewal));

    function setOff(): void {
      clearTimeout(renewal);
      renewal = setTimeout(() => scope.attempt(setOff), RENEWAL_MS);
      const distance = directionOf(carousel) * carousel.options.marquee * STRETCH_SECONDS;
      const end = placeAfter(carousel.row.track, carousel.place(), distance);
      carousel.driftTo(end, { duration: STRETCH_SECONDS * 1000 });
    }

    // An item that the keyboard reaches may be cut off, or not have come in yet. This is ahead of the hold, which would park it.
    function showFocusedItem(event: Event): void {
      const item = itemOf(carousel, event);
      if (item && isAdrift(carousel.motion) && originOf(event).matches(':focus-visible'))
        carousel.reveal(carousel.items.indexOf(item), 'jump');
    }
    scope.listen(carousel.container, 'focusin', showFocusedItem, { capture: true });

    return {
      onChange({ options, items, size }) {
        if (carousel.isMoving || !carousel.canMove || !isPlaying(carousel)) {
          clearTimeout(renewal);
          carousel.stopDrifting();
        } else if (carousel.motion.kind !== 'drifting' || options || items || size) setOff();
      },
    };
  },
};
