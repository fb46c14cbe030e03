// An item's distance is how far it is from the current place, in items: -1 before, 0 current and 1 after.
import { PLACE_TOLERANCE, clamp, isNear, range } from '../../model/numbers.js';
import { type Track, pitchAt, placeAfter } from '../../model/track.js';
import { type Placement, type Row, restingPlace } from '../../render/row.js';

/** At this `share` of a motion, an element is at this distance. */
export interface Moment {
  share: number;
  distance: number;
}

export const between = (from: number, to: number, share: number): number => from + (to - from) * share;

function pixelsBetween(track: Track, from: number, to: number): number {
  if (to < from) return -pixelsBetween(track, to, from);
  let pixels = (to - Math.floor(to)) * pitchAt(track, Math.floor(to));
  for (let slot = Math.floor(from); slot < Math.floor(to); slot++) pixels += pitchAt(track, slot);
  return pixels - (from - Math.floor(from)) * pitchAt(track, Math.floor(from));
}

/** The current slot, with a fraction on the way to the next, when the view stands at `place`. `placeFor` gives the reverse. */
export function currentAt(placeFor: (slot: number) => number, place: number): number {
  const near = Math.floor(place);
  let slot = Math.floor(place + near - placeFor(near));
  while (placeFor(slot) > place) slot--;
  while (placeFor(slot + 1) <= place) slot++;
  const current = slot + (place - placeFor(slot)) / (placeFor(slot + 1) - placeFor(slot));
  return isNear(current, Math.round(current), PLACE_TOLERANCE) ? Math.round(current) : current;
}

/** The distance of the item in `slot`, when it is `offset` px from the view's start. */
export const distanceAt = (row: Row, slot: number, offset: number): number =>
  slot - currentAt((each) => restingPlace(row, each), placeAfter(row.track, slot, -offset));

/** The reverse of `distanceAt`. */
export function offsetAt(row: Row, slot: number, distance: number): number {
  const current = Math.floor(slot - distance);
  const place = between(
    restingPlace(row, current),
    restingPlace(row, current + 1),
    slot - distance - current,
  );
  return pixelsBetween(row.track, place, slot);
}

/**
 * An element's path as distances: a list for each stretch that it travels without a jump.
 * Each has the two ends, and every multiple of `step` between them that is no further away than `reach`.
 */
export function stretchesOf(
  row: Row,
  { index, path = [] }: Placement,
  step: number,
  reach = Infinity,
): Moment[][] {
  return path.flatMap((start, order) => {
    const end = path[order + 1];
    if (!end || order % 2) return [];
    const from = distanceAt(row, index, start.offset);
    const to = distanceAt(row, index, end.offset);
    const first = Math.floor(Math.max(Math.min(from, to), -reach - step) / step) + 1;
    const passed = range(first, Math.ceil(Math.min(Math.max(from, to), reach + step) / step)).map(
      (steps): Moment => {
        const distance = steps * step;
        const travelled = (offsetAt(row, index, distance) - start.offset) / (end.offset - start.offset);
        return { distance, share: clamp(between(start.share, end.share, travelled), start.share, end.share) };
      },
    );
    if (to < from) passed.reverse();
    return [[{ share: start.share, distance: from }, ...passed, { share: end.share, distance: to }]];
  });
}
