import { TOLERANCE } from './numbers.js';

/**
 * The row as an endless line of slots: slot 0 holds the first item, and on a ring the items repeat.
 * A place on the track is a slot with a fraction: 2.5 is halfway from slot 2 to slot 3.
 */
export interface Track {
  lengthAt: (slot: number) => number;
  spacing: number;
  /** How far the view reaches before, and after, the start of the first visible item. */
  behind: number;
  ahead: number;
}

/** A move past more slots than this leaves out the middle, so that its cost does not grow with its distance. */
export const LONGEST_PASSAGE = 24;

/** The slots from `first` up to, but not including, `end`. */
export type Span = [first: number, end: number];

export const isInSpan = (slot: number, [first, end]: Span): boolean => slot >= first && slot < end;

export const pitchAt = (track: Track, slot: number): number => track.lengthAt(slot) + track.spacing;

/** The place that lies `pixels` on from `place`. */
export function placeAfter(track: Track, place: number, pixels: number): number {
  let slot = Math.floor(place);
  let left = pixels + (place - slot) * pitchAt(track, slot);
  while (left < 0) left += pitchAt(track, --slot);
  while (left >= pitchAt(track, slot)) left -= pitchAt(track, slot++);
  return slot + left / pitchAt(track, slot);
}

/** The first and last slot that show, even in part, when the view stands at `place`. */
export const slotsInView = (track: Track, place: number): [number, number] => [
  Math.min(Math.floor(place), Math.floor(placeAfter(track, place, track.spacing - track.behind + TOLERANCE))),
  Math.floor(placeAfter(track, place, Math.max(0, track.ahead - TOLERANCE))),
];
