import { TOLERANCE, clamp, modulo, range } from '../core/numbers.js';
import { pitchAt, slotsInView } from '../core/track.js';
import type { Layout, Motion, Placement, Planner } from './layout.js';

/** A longer move leaves out the middle, so that its cost does not grow with its distance. */
export const LONGEST_PASSAGE = 24;
/** A jump at the very start or end of the keyframes would stop an easing from overshooting. */
const JUMP_INSET = 1e-5;
/** How far from the container's start page.css parks an item, in px. */
const PARKING_DISTANCE = 100_000;

function slotsPassed({ track }: Layout, { from, to, timing, isFree }: Motion): number[] {
  const [first, endOfNear] = slotsInView(track, Math.min(from, to));
  const [startOfFar, last] = slotsInView(track, Math.max(from, to));
  // Only an easing function, never a keyword, can overshoot.
  const reach = timing?.easing?.includes('(') ? Math.min(Math.ceil(Math.abs(to - from)), LONGEST_PASSAGE) : 0;
  return !isFree && startOfFar - endOfNear > LONGEST_PASSAGE
    ? [...range(first - reach, endOfNear + 1), ...range(startOfFar, last + reach + 1)]
    : range(first - reach, last + reach + 1);
}

/**
 * Lays the slots that pass through the view end to end, and slides along them. On a short ring one item has
 * several slots: it jumps from one to the next while out of sight, and is copied only if two show at once.
 */
export const planSlide: Planner = (layout, motion, slot) => {
  const { track, course, axis, clipsItems } = layout;
  const { behind, ahead, lengthAt } = track;
  const { total } = course;
  const slots = slotsPassed(layout, motion);

  const starts = new Map<number, number>();
  const lastStartOfItem = new Map<number, number>();
  let reached = 0;
  // How soon an item comes round again. Leaving out the middle of a long move can bring that closer.
  let ringLength = Infinity;
  for (const passed of slots) {
    const index = modulo(passed, total);
    ringLength = Math.min(ringLength, reached - (lastStartOfItem.get(index) ?? -Infinity));
    lastStartOfItem.set(index, reached);
    starts.set(passed, reached);
    reached += pitchAt(track, passed);
  }
  const startOf = (place: number): number =>
    (starts.get(Math.floor(place)) as number) + modulo(place, 1) * pitchAt(track, Math.floor(place));
  const [from, to] = [startOf(motion.from), startOf(motion.to)];

  const placements = new Map<number, Placement>();
  for (const passed of slots) {
    if (!course.isRing && (passed < 0 || passed >= total)) continue;
    const index = modulo(passed, total);
    const laps = Math.ceil((behind + ahead + lengthAt(passed) - TOLERANCE) / ringLength) || 1;
    // The item itself takes the first slot in view, except in a drift, where a swap would be seen.
    const lap = modulo(Math.floor((passed - (motion.isFree ? 0 : slot)) / total), laps);
    const key = lap * total + index;
    if (!placements.has(key)) placements.set(key, { index, lap, slots: [], offset: 0 });
    placements.get(key)?.slots.push(passed);
  }

  for (const placement of placements.values()) {
    const length = lengthAt(placement.index);
    // Of an element's slots, keep those that come into view, or else the one nearest to it.
    const stops = placement.slots
      .map(startOf)
      .filter(
        (start, order, every) =>
          order === every.length - 1 || start + length + behind >= Math.min(from, to) - TOLERANCE,
      )
      .filter((start, order) => !order || start - ahead <= Math.max(from, to) + TOLERANCE);
    if (to < from) stops.reverse();
    placement.offset = motion.isFree ? 0 : (stops.at(-1) as number) - to;
    if (!motion.timing) continue;
    // Parked from the start, it leaves nothing to be done at the end.
    const isLeaving = Math.min(placement.offset + length + behind, ahead - placement.offset) < TOLERANCE;
    placement.isParked = isLeaving && !motion.isFree;
    if (placement.isParked) placement.offset = PARKING_DISTANCE - layout.lead;

    const frameAt = (offset: number, start: number): Keyframe => {
      const place = start - from - offset * (to - from);
      const [x, y] = axis.forward;
      const shift = place - placement.offset;
      const frame: Keyframe = { offset, translate: `${x * shift}px ${y * shift}px` };
      if (clipsItems) {
        const [before, after] = [`${-behind - place}px`, `${place + length - ahead}px`];
        frame.clipPath = `inset(${y ? `${before} -99px ${after}` : x > 0 ? `-99px ${after} -99px ${before}` : `-99px ${before} -99px ${after}`})`;
      }
      return frame;
    };
    const jumpBetween = (one: number, other: number): number =>
      clamp(
        ((one + other + length + behind - ahead) / 2 - from) / (to - from) || 0,
        JUMP_INSET,
        1 - JUMP_INSET,
      );
    placement.keyframes = stops.flatMap((start, order) => [
      frameAt(order ? jumpBetween(stops[order - 1] as number, start) : 0, start),
      frameAt(order < stops.length - 1 ? jumpBetween(start, stops[order + 1] as number) : 1, start),
    ]);
  }

  return {
    placements: [...placements.values()],
    placeAt(progress) {
      const pixels = from + progress * (to - from);
      const passed = slots.findLast((candidate, order) => !order || startOf(candidate) <= pixels) as number;
      return passed + (pixels - startOf(passed)) / pitchAt(track, passed);
    },
  };
};
