import { type Motion, isOpenEnded, stretchOf } from '../../model/motion.js';
import { TOLERANCE, clamp, modulo, range } from '../../model/numbers.js';
import { LONGEST_PASSAGE, type Track, isInSpan, pitchAt, slotsInView } from '../../model/track.js';
import type { Placement, Planner, Waypoint } from '../../render/row.js';

/** A jump at the very start or end of the keyframes would stop an easing from overshooting. */
const JUMP_INSET = 1e-5;

/** The slots that pass through the view, laid end to end. Positions on it are in px. */
interface Strip {
  slots: number[];
  startOf: (place: number) => number;
  /** How soon an item comes round again. Leaving out the middle of a long move can bring that closer. */
  ringLength: number;
  /** Where the view sets off and where it ends. */
  from: number;
  to: number;
}

function slotsPassed(track: Track, motion: Motion): number[] {
  const [from, to] = stretchOf(motion);
  const [first, endOfNear] = slotsInView(track, Math.min(from, to));
  const [startOfFar, last] = slotsInView(track, Math.max(from, to));
  if (motion.kind !== 'sliding') return range(first, last + 1);

  // Only an easing function, never a keyword, can overshoot.
  const mayOvershoot = motion.timing.easing?.includes('(');
  const reach = mayOvershoot ? Math.min(Math.ceil(Math.abs(to - from)), LONGEST_PASSAGE) : 0;
  return startOfFar - endOfNear > LONGEST_PASSAGE
    ? [...range(first - reach, endOfNear + 1), ...range(startOfFar, last + reach + 1)]
    : range(first - reach, last + reach + 1);
}

function stripFor(track: Track, total: number, motion: Motion): Strip {
  const slots = slotsPassed(track, motion);
  const starts = new Map<number, number>();
  const lastStartOfItem = new Map<number, number>();
  let reached = 0;
  let ringLength = Infinity;
  for (const slot of slots) {
    const index = modulo(slot, total);
    ringLength = Math.min(ringLength, reached - (lastStartOfItem.get(index) ?? -Infinity));
    lastStartOfItem.set(index, reached);
    starts.set(slot, reached);
    reached += pitchAt(track, slot);
  }

  function startOf(place: number): number {
    const slot = Math.floor(place);
    return (starts.get(slot) ?? reached) + (place - slot) * pitchAt(track, slot);
  }
  const [from, to] = stretchOf(motion);
  return { slots, startOf, ringLength, from: startOf(from), to: startOf(to) };
}

/** Of an element's slots, those that come into view, or else the one nearest to it, in the order that they pass. */
function stopsAmong(slots: number[], length: number, track: Track, { startOf, from, to }: Strip): number[] {
  const isBehindView = (slot: number): boolean =>
    startOf(slot) + length + track.behind < Math.min(from, to) - TOLERANCE;
  const isAheadOfView = (slot: number): boolean =>
    startOf(slot) - track.ahead > Math.max(from, to) + TOLERANCE;
  const stops = slots
    .filter((slot) => slot === slots.at(-1) || !isBehindView(slot))
    .filter((slot, order) => order === 0 || !isAheadOfView(slot));
  return to < from ? stops.reverse() : stops;
}

/** An element travels with each of its stops in turn, and jumps to the next while both are out of sight. */
function pathThrough(
  stops: number[],
  length: number,
  track: Track,
  { startOf, from, to }: Strip,
): Waypoint[] {
  function jumpBetween(one: number, other: number): number {
    const halfway = (startOf(one) + startOf(other) + length + track.behind - track.ahead) / 2;
    return clamp((halfway - from) / (to - from) || 0, JUMP_INSET, 1 - JUMP_INSET);
  }
  return stops.flatMap((stop, order) => {
    const [previous, next] = [stops[order - 1], stops[order + 1]];
    const shares = [
      previous === undefined ? 0 : jumpBetween(previous, stop),
      next === undefined ? 1 : jumpBetween(stop, next),
    ];
    return shares.map((share) => ({ share, offset: startOf(stop) - from - share * (to - from) }));
  });
}

/**
 * Slides the view along the track. On a short ring one item has several slots: it jumps from one to the next
 * while out of sight, and is copied only if two show at once.
 */
export const planSlide: Planner = ({ track, course: { total, isRing } }, motion, destination) => {
  const strip = stripFor(track, total, motion);
  const { startOf, from, to } = strip;
  // The item itself takes the current slot, except in a drift or a drag, where a swap would be seen.
  const firstOfLap = isOpenEnded(motion) ? 0 : destination.slot;

  const elements = new Map<number, { index: number; lap: number; slots: number[] }>();
  for (const slot of strip.slots.filter((each) => isRing || isInSpan(each, [0, total]))) {
    const index = modulo(slot, total);
    const laps =
      Math.ceil((track.behind + track.ahead + track.lengthAt(slot) - TOLERANCE) / strip.ringLength) || 1;
    const lap = isRing ? modulo(Math.floor((slot - firstOfLap) / total), laps) : 0;
    const element = elements.get(lap * total + index) ?? { index, lap, slots: [] };
    element.slots.push(slot);
    elements.set(lap * total + index, element);
  }

  const placements = [...elements.values()].map(({ index, lap, slots }): Placement => {
    const length = track.lengthAt(index);
    const stops = stopsAmong(slots, length, track, strip);
    const lastStop = stops.at(-1) as number;
    const visibleSlot = slots.find((slot) => isInSpan(slot, destination.view));
    const offset = isOpenEnded(motion) ? 0 : startOf(lastStop) - to;
    const endsOutOfSight = Math.min(offset + length + track.behind, track.ahead - offset) < TOLERANCE;
    return {
      index,
      lap,
      slot: visibleSlot ?? lastStop,
      length,
      offset,
      isVisible: visibleSlot !== undefined,
      isLeaving: motion.kind === 'sliding' && endsOutOfSight && visibleSlot === undefined,
      path: motion.kind === 'resting' ? undefined : pathThrough(stops, length, track, strip),
    };
  });

  function placeAt(share: number): number {
    const pixels = from + share * (to - from);
    const slot = strip.slots.findLast(
      (candidate, order) => order === 0 || startOf(candidate) <= pixels,
    ) as number;
    return slot + (pixels - startOf(slot)) / pitchAt(track, slot);
  }
  const [, end] = stretchOf(motion);
  return { placements, placeAt: motion.kind === 'resting' ? () => end : placeAt };
};
