import { modulo, range } from '../../core/numbers.js';
import { pitchAt } from '../../core/track.js';
import type { Layout } from '../../engine/layout.js';
import { CELL } from '../../view/attributes.js';
import type { Placement, Planner, Row } from '../../view/row.js';
import styles from './fade.css';

/** The old picture stays whole until the new one covers it, so the background never shows between them. */
const COVERED = 0.7;
const FADE_IN: Keyframe[] = [{ opacity: 0 }, { opacity: 1, offset: COVERED }, { opacity: 1 }];
const FADE_OUT: Keyframe[] = [{ opacity: 1 }, { opacity: 1, offset: COVERED }, { opacity: 0 }];

function pageFrom({ course: { total, isRing }, track, onLastPage }: Row, first: number): Placement[] {
  return range(0, isRing ? onLastPage : Math.min(onLastPage, total)).map((place) => ({
    index: modulo(first + place, total),
    lap: Math.floor(place / total),
    slot: first + place,
    length: track.lengthAt(0),
    offset: place * pitchAt(track, 0),
    isVisible: true,
  }));
}

const planFade: Planner = (row, motion, { slot }) => {
  const arriving = pageFrom(row, slot);
  const leaving = motion.kind === 'sliding' ? pageFrom(row, Math.round(motion.from)) : [];
  const staying = new Set(arriving.map(({ index }) => index));

  const placements = arriving.flatMap((placement, place): Placement[] => {
    const covered = leaving[place];
    // An item on both pages cannot be in two places, so nothing fades where it stood.
    if (!covered || staying.has(covered.index)) return [placement];
    return [
      { ...placement, keyframes: FADE_IN, marks: { [CELL]: 'arriving' } },
      { ...covered, keyframes: FADE_OUT, isVisible: false },
    ];
  });
  return { placements, placeAt: () => slot, leavesExtras: placements.length > arriving.length };
};

/** Pages cross-fade in place. */
export const fade: Layout = {
  styles: { page: styles },
  isUsed: (options) => options.fade,
  refineShape: (shape) => ({ ...shape, plan: planFade, endShortfall: 0 }),
};
