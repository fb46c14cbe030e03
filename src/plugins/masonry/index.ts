import { pixels } from '../../dom/measure.js';
import { isNear } from '../../model/numbers.js';
import { CELL, ROW, mergeMarks } from '../../render/attributes.js';
import type { Contents } from '../../render/items.js';
import type { Plugin } from '../../runtime/plugin.js';
import {
  type Grid,
  type Place,
  type SpecialGridLayout,
  asMeasured,
  firstLineOf,
  heightOf,
  page,
  widthOf,
} from '../page/index.js';
import styles from './masonry.css';

/** The grids that a script has laid out. */
const scripted = new WeakSet<Contents>();

/** Where the script has put an item, with its transform. */
function writtenPlace(place: Place, isRtl: boolean): Place {
  const { e: across, f: down } = new DOMMatrix(getComputedStyle(place.element).transform);
  const start = place.start + (isRtl ? -across : across);
  return { ...place, start, end: start + widthOf(place), top: place.top + down, bottom: place.bottom + down };
}

const marginOf = ({ element }: Place, side: 'InlineStart' | 'InlineEnd' | 'Top'): number =>
  pixels(getComputedStyle(element)[`margin${side}`]);

/**
 * The items in lines, by their own widths. The script's places cannot be trusted: they may be those for another
 * width or from before a filter, or it may have measured items that were a carousel already.
 */
function inLines(written: Place[], width: number, rowTop: number): Place[] {
  const first = written[0] as Place;
  const isSound = (distance: number): boolean => distance >= 0 && distance < widthOf(first) / 2;
  const [one, other] = firstLineOf(written);
  const writtenGap = one && other ? other.start - one.end : -1;
  const ownStart = marginOf(first, 'InlineStart');
  const gap = isSound(writtenGap) ? writtenGap : ownStart + marginOf(first, 'InlineEnd');
  const writtenStart = Math.min(...written.map(({ start }) => start));
  const lineStart = isSound(writtenStart) ? writtenStart : ownStart;
  let start = lineStart;
  let top = rowTop + marginOf(first, 'Top');
  let bottom = top;
  return written.map((place) => {
    // Scripts round to whole px.
    if (start > lineStart && start + widthOf(place) > width + 2) [start, top] = [lineStart, bottom + gap];
    const inLine = { ...place, start, end: start + widthOf(place), top, bottom: top + heightOf(place) };
    start = inLine.end + gap;
    bottom = Math.max(bottom, inLine.bottom);
    return inLine;
  });
}

const arePiled = (places: Place[]): boolean =>
  places.every(
    ({ start, top }) => isNear(start, places[0]?.start ?? 0, 1) && isNear(top, places[0]?.top ?? 0, 1),
  );

function revisePlaces({ contents, places, width }: Grid): Place[] {
  const { rowElement } = contents;
  const { direction, paddingTop } = getComputedStyle(rowElement);
  const first = places[0] as Place;
  const written = arePiled(places) ? places.map((place) => writtenPlace(place, direction === 'rtl')) : places;
  // Slides that lie on one another need the height of their row. A script that has measured no item gives it none.
  const areSlides = widthOf(first) > width / 2 && rowElement.clientHeight > heightOf(first) / 2;
  if (arePiled(written) && areSlides) return places;
  scripted.add(contents);
  return inLines(written, width, pixels(paddingTop));
}

const layout: SpecialGridLayout = {
  styles: { page: styles },
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  revisePlaces,
  refineShape(shape, { contents }) {
    if (!scripted.has(asMeasured(contents))) return shape;
    return {
      ...shape,
      rowMarks: mergeMarks(shape.rowMarks, { [ROW]: 'shortened' }),
      itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'masonry' }),
    };
  },
};

export const masonry: Plugin = { name: 'masonry', needs: [page], layouts: [layout] };
