import { modulo } from '../../model/numbers.js';
import { isInSpan } from '../../model/track.js';
import { distanceOf } from '../../model/wrapping.js';
import { type Row, restingPlace } from '../../render/row.js';
import type { Carousel, Cause } from '../../runtime/plugin.js';

/** The fewest slots to move from `position` that bring the slot `target` wholly into view. */
function shortestMove(row: Row, position: number, target: number): number {
  const viewAfter = (distance: number): [number, number] =>
    row.viewAt(restingPlace(row, position + distance));
  const [first, end] = viewAfter(0);
  if (isInSpan(target, [first, end])) return 0;
  const direction = target < first ? -1 : 1;
  let distance = target - (direction < 0 ? first : end - 1);
  // Items of unequal lengths may need more.
  while ((target - position - distance) * direction > 0 && !isInSpan(target, viewAfter(distance)))
    distance += direction;
  return distance;
}

/** How many slots to move so that an item shows. On a ring it goes the shorter way, where the wrapping allows. */
function distanceToReveal(row: Row, position: number, index: number): number {
  const { course } = row;
  const slot = Math.floor(index / row.itemsPerSlot);
  const direct = shortestMove(row, position, slot);
  const allowed =
    direct && distanceOf({ ...course, method: course.isRing ? course.method : 'none' }, position, direct);
  if (!course.isRing) return allowed;

  const roundabout = shortestMove(row, position, slot - Math.sign(direct) * course.total);
  if (Math.abs(roundabout) >= Math.abs(direct)) return allowed;
  const distance = roundabout && distanceOf(course, position, roundabout);
  const [first, end] = row.viewAt(restingPlace(row, position + distance));
  return modulo(slot - first, course.total) < end - first ? distance : allowed;
}

/** Moves no further than it takes to show an item whole. */
export function reveal(carousel: Carousel, index: number, cause: Cause): void {
  carousel.movement.slide((slot) => distanceToReveal(carousel.row, slot, index), cause);
}

/** Counted from the current item, since on a short ring the same one may show at both ends. */
export const indexOfSlice = ({ position, slot, row }: Carousel, slice: { slot: number }): number =>
  position + (slice.slot - slot) * row.itemsPerSlot;
