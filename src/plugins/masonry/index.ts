import { when, words } from '../../dom/elements.js';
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

/** The grids that a script has laid out, and whether it did so with transforms. */
const usesTransforms = new WeakMap<Contents, boolean>();

/** Where the script has put an item, with its transform. */
function writtenPlace(place: Place, isRtl: boolean): Place {
  const { e: across, f: down } = new DOMMatrix(getComputedStyle(place.element).transform);
  const start = place.start + (isRtl ? -across : across);
  return { ...place, start, end: start + widthOf(place), top: place.top + down, bottom: place.bottom + down };
}

const marginOf = ({ element }: Place, side: 'Start' | 'End'): number =>
  pixels(getComputedStyle(element)[`marginInline${side}`]);

/**
 * The items in lines, by their own widths. The script's places cannot be trusted: they may be those for another
 * width, or it may have measured items that were a carousel already.
 */
function inLines(written: Place[], width: number): Place[] {
  const first = written[0] as Place;
  const [one, other] = firstLineOf(written);
  const writtenGap = one && other ? other.start - one.end : -1;
  const isGapSound = writtenGap >= 0 && writtenGap < widthOf(first) / 2;
  const gap = isGapSound ? writtenGap : marginOf(first, 'Start') + marginOf(first, 'End');
  const lineStart = Math.max(0, Math.min(...written.map(({ start }) => start)));
  let start = lineStart;
  let top = Math.min(...written.map((place) => place.top));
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

function revisePlaces({ contents, places, width }: Grid): Place[] {
  const isRtl = getComputedStyle(contents.rowElement).direction === 'rtl';
  const arePiled = (some: Place[]): boolean =>
    some.every(
      ({ start, top }) => isNear(start, some[0]?.start ?? 0, 1) && isNear(top, some[0]?.top ?? 0, 1),
    );
  const isTransformed = arePiled(places);
  const written = isTransformed ? places.map((place) => writtenPlace(place, isRtl)) : places;
  // Slides that lie on one another need the height of their row.
  if (arePiled(written) && widthOf(places[0] as Place) > width / 2) return places;
  usesTransforms.set(contents, isTransformed);
  return inLines(written, width);
}

const layout: SpecialGridLayout = {
  name: 'setting a masonry aside',
  styles: { page: styles },
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  revisePlaces,
  refineShape(shape, { contents }) {
    const isTransformed = usesTransforms.get(asMeasured(contents));
    if (isTransformed === undefined) return shape;
    return {
      ...shape,
      rowMarks: mergeMarks(shape.rowMarks, { [ROW]: 'shortened' }),
      itemMarks: mergeMarks(shape.itemMarks, {
        [CELL]: words('masonry', when(isTransformed, 'untransformed')),
      }),
    };
  },
};

export const masonry: Plugin = { name: 'masonry', needs: [page], layouts: [layout] };
