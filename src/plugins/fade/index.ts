import { allFrom } from '../../dom/elements.js';
import type { Motion } from '../../model/motion.js';
import { modulo, range } from '../../model/numbers.js';
import { pitchAt } from '../../model/track.js';
import { CELL, mergeMarks } from '../../render/attributes.js';
import type { Destination, Placement, Plan, Row } from '../../render/row.js';
import type { Layout, Plugin } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';
import styles from './fade.css';

/** The old picture stays whole until the new one covers it, so the background never shows between them. */
const COVERED = 0.7;
const FADE_IN: Keyframe[] = [{ opacity: 0 }, { opacity: 1, offset: COVERED }, { opacity: 1 }];
const FADE_OUT: Keyframe[] = [{ opacity: 1 }, { opacity: 1, offset: COVERED }, { opacity: 0 }];
/** Two texts at full strength would lie on each other. */
const TEXT_IN: Keyframe[] = [{ opacity: 0 }, { opacity: 1 }];
const TEXT_OUT: Keyframe[] = [{ opacity: 1 }, { opacity: 0 }];

/** A computed colour that has an alpha. */
const SEE_THROUGH = /^rgba|\//;

/** Whether an item has a picture, or an opaque background on most of it. */
function isSolid(item: HTMLElement): boolean {
  const areaOf = ({ offsetWidth, offsetHeight }: HTMLElement): number => offsetWidth * offsetHeight;
  return allFrom(item, '*').some((part) => {
    if (part.matches('img,video,canvas,iframe') || (part.localName === 'svg' && !item.textContent.trim()))
      return true;
    const { backgroundImage, backgroundColor } = getComputedStyle(part);
    return (
      (backgroundImage !== 'none' || !SEE_THROUGH.test(backgroundColor)) && areaOf(part) >= areaOf(item) / 2
    );
  });
}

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

function planFade(items: readonly HTMLElement[], row: Row, motion: Motion, { slot }: Destination): Plan {
  const arriving = pageFrom(row, slot);
  const leaving = motion.kind === 'sliding' ? pageFrom(row, Math.round(motion.from)) : [];
  const staying = new Set(arriving.map(({ index }) => index));

  const placements = arriving.flatMap((placement, place): Placement[] => {
    const covered = leaving[place];
    // An item on both pages cannot be in two places, so nothing fades where it stood.
    if (!covered || staying.has(covered.index)) return [placement];
    const staysWhole = isSolid(items[covered.index] as HTMLElement);
    return [
      { ...placement, looks: [staysWhole ? FADE_IN : TEXT_IN], marks: { [CELL]: 'arriving' } },
      {
        ...covered,
        looks: [staysWhole ? FADE_OUT : TEXT_OUT],
        marks: { [CELL]: 'covered' },
        isVisible: false,
      },
    ];
  });
  return { placements, placeAt: () => slot, leavesExtras: placements.length > arriving.length };
}

/** Pages cross-fade in place. */
const layout: Layout = {
  precedence: 'early',
  styles: { page: styles },
  isUsed: (options) => options.fade,
  refineShape: (shape, { contents }) => ({
    ...shape,
    plan: (row, motion, destination) => planFade(contents.items, row, motion, destination),
    endShortfall: 0,
    itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'fading' }),
  }),
};

export const fade: Plugin = { name: 'fade', needs: [conflicts], layouts: [layout] };
