import { originOf } from '../../dom/events.js';
import { placeAfter } from '../../model/track.js';
import type { Feature } from '../../runtime/plugin.js';
import { itemOf } from '../shared/gestures.js';
import { directionOf, isPlaying } from '../shared/playback.js';
import { reveal } from '../shared/reveal.js';
import { isAdrift } from './adrift.js';

/** Each stretch is replaced well before its end, so a busy main thread never makes the drift falter. */
const STRETCH_SECONDS = 4;
const RENEWAL_MS = 2000;

/** Moves a marquee in long linear animations, which the compositor runs. */
export const drift: Feature = {
  precedence: 'early',
  isUsed: (options) => options.marquee > 0,
  start(carousel, scope) {
    const renewAfter = scope.createTimer(setOff);

    function setOff(): void {
      renewAfter(RENEWAL_MS);
      const distance = directionOf(carousel) * carousel.options.marquee * STRETCH_SECONDS;
      const end = placeAfter(carousel.row.track, carousel.movement.place(), distance);
      carousel.movement.driftTo(end, { duration: STRETCH_SECONDS * 1000 });
    }

    // An item that the keyboard reaches may be cut off, or not have come in yet. This is ahead of the hold, which would park it.
    function showFocusedItem(event: Event): void {
      const item = itemOf(carousel, event);
      if (item && isAdrift(carousel.motion) && originOf(event).matches(':focus-visible'))
        reveal(carousel, carousel.items.indexOf(item), 'jump');
    }
    scope.listen(carousel.container, 'focusin', showFocusedItem, { capture: true });

    return {
      onChange({ options, items, size }) {
        if (carousel.isMoving || !carousel.canMove || !isPlaying(carousel)) {
          renewAfter();
          carousel.movement.stopDrifting();
        } else if (carousel.motion.kind !== 'drifting' || options || items || size) setOff();
      },
    };
  },
};
