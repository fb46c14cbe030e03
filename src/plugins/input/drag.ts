import { when } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import { pitchAt } from '../../model/track.js';
import { restingPlace } from '../../render/row.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import styles from './drag.css';
import { type Release, followPulls } from './pull.js';

/** A slow drag counts once it has gone this far, in px, or a quarter of an item if that is less. */
const THRESHOLD = 60;
/** In px a millisecond. */
const FLICK_SPEED = 0.3;

function itemsToMove(
  { row, slot, stride }: Carousel,
  { place, travel, speed, isCancelled }: Release,
): number {
  const direction = Math.sign(travel);
  const passed = (place - restingPlace(row, slot)) * direction;
  const step = stride / row.itemsPerSlot;
  // A flick back takes the drag back, and a move caught early just carries on to where it was going.
  const counts =
    Math.abs(speed) > FLICK_SPEED
      ? speed * direction > 0 && passed >= -step / 2
      : passed > 0 && Math.abs(travel) > Math.min(THRESHOLD, pitchAt(row.track, slot) / 4);
  return counts && !isCancelled ? direction * Math.max(step, Math.round(passed)) * row.itemsPerSlot : 0;
}

/** Keeps the browser from scrolling the page along the row. The mark stays while `page` measures, since a change restyles all that the row holds. */
export const swipeMarks = ({ canMove, row }: Carousel): Marks => ({
  'data-freighter-swiped': when(canMove && !row.axis.y),
});

/** A swipe or a mouse drag, which ends on an item. */
export const drag: Feature = {
  styles: { page: styles },
  isUsed: ({ scrollable, draggable, freeScroll }) => scrollable && draggable && !freeScroll,
  start(carousel, scope) {
    followPulls(carousel, scope, (release) =>
      carousel.movement.stepBy(itemsToMove(carousel, release), 'release'),
    );
    return { rowMarks: () => swipeMarks(carousel) };
  },
};
