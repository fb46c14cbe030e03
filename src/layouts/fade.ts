import { modulo, range } from '../core/numbers.js';
import { pitchAt } from '../core/track.js';
import type { Placement, Planner } from './layout.js';

/** The old picture stays whole until the new one covers it, so the background never shows between them. */
const COVERED = 0.7;
const FADE_IN: Keyframe[] = [{ opacity: 0 }, { opacity: 1, offset: COVERED }, { opacity: 1 }];
const FADE_OUT: Keyframe[] = [{ opacity: 1 }, { opacity: 1, offset: COVERED }, { opacity: 0 }];

export const planFade: Planner = (
  { course: { total, isRing }, track, onLastPage },
  { from, timing, isFree },
  slot,
) => {
  const pageAt = (first: number): Placement[] =>
    range(0, isRing ? onLastPage : Math.min(onLastPage, total)).map((place) => ({
      index: modulo(first + place, total),
      lap: Math.floor(place / total),
      slots: [first + place],
      offset: place * pitchAt(track, 0),
    }));
  const placements = pageAt(slot);
  const staying = new Set(placements.map(({ index }) => index));

  if (timing && !isFree) {
    pageAt(Math.round(from)).forEach((leaving, place) => {
      // An item on both pages cannot be in two places, so nothing fades where it stood.
      if (staying.has(leaving.index)) return;
      Object.assign(placements[place] as Placement, { keyframes: FADE_IN, isOnTop: true });
      placements.push({ ...leaving, slots: [], keyframes: FADE_OUT });
    });
  }
  return { placements, placeAt: () => slot };
};
