import type { Marks } from '../../dom/marks.js';
import { PLACE_TOLERANCE } from '../../model/numbers.js';
import type { Options } from '../../options/resolve.js';
import { CELL, ROW, mergeMarks } from '../../render/attributes.js';
import type { Shape } from '../../render/row.js';

const round = (value: number): number => Math.round(value * 1e4) / 1e4;

/** Browsers cut a length short, which would make 33.3333% of 900 px less than 300. A hair over a step is only noise. */
const roundOutward = (value: number): number =>
  (Math.sign(value) * Math.ceil(Math.abs(value) * 1e4 - 0.01)) / 1e4;

/** A CSS length: a share of the items' cell, plus px. */
export const cssLength = (share: number, pixels: number): string =>
  `calc(${roundOutward(share * 100)}% + ${round(pixels)}px)`;

/** How high the options make an item. */
export interface ItemHeight {
  /** In px. It is 0 where the height is fixed. */
  least: number;
  itemTrack: string;
  rowMarks: Marks;
  itemMarks: Marks;
}

export function itemHeightOf(
  { resizingMethod, itemWidth, itemHeight, hasExactHeight, load }: Options,
  total: number,
): ItemHeight {
  const fixed = (word: string, shape: string): ItemHeight => ({
    least: 0,
    itemTrack: 'minmax(0px,1fr)',
    rowMarks: { '--freighter-shape': shape },
    itemMarks: { [CELL]: word },
  });
  if (resizingMethod === 'stretch-scale' && itemWidth !== 'auto' && itemHeight !== 'auto')
    return fixed('ratio', `${itemWidth}/${itemHeight}`);
  if (hasExactHeight) return fixed('exact', `${itemHeight}px`);
  const least = itemHeight !== 'auto' && (total || load) ? itemHeight : 0;
  return { least, itemTrack: `minmax(${least}px,1fr)`, rowMarks: {}, itemMarks: {} };
}

/** Makes a row fill its parent, and fits pictures to its items. */
export const fitted = (shape: Shape): Shape => ({
  ...shape,
  fillsParent: true,
  itemMarks: mergeMarks({ [CELL]: 'fitted' }, shape.itemMarks),
});

/** For a row whose items have widths of their own, which come to this many px. */
export const ownWidthMarks = (width: number): Marks => ({
  [ROW]: 'sized',
  '--freighter-row-width': `${width}px`,
});

/** What follows for items of one length, of which `span` fill the view. It need not be whole. */
export function viewOfEvenItems(
  span: number,
  total: number,
): Pick<Shape, 'onLastPage' | 'endShortfall' | 'viewAt'> {
  const whole = Math.max(1, Math.floor(span + PLACE_TOLERANCE));
  return {
    onLastPage: whole,
    endShortfall: total > whole ? Math.max(0, span - whole) : 0,
    viewAt(place) {
      const first = Math.ceil(place - PLACE_TOLERANCE);
      const end = Math.floor(place + span + PLACE_TOLERANCE);
      return end > first ? [first, end] : [Math.round(place), Math.round(place) + 1];
    },
  };
}
