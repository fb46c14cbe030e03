// What the page's grid does along the row.
import { pixels } from '../../dom/measure.js';
import { isNear } from '../../model/numbers.js';
import { type Place, firstLineOf, gapAfter, widthOf } from './places.js';

export interface Columns {
  /** How many items the first line holds whole. */
  count: number;
  /** The same with the slice that a scrolling row shows of the next. */
  span: number;
  spacing: number;
  /** From the row's start and end to the first line's, in px. */
  start: number;
  end: number;
  /** The same for the end, without the room that is only waiting for more items. */
  endWhenFull: number;
  /** How much padding at an item's start and end is only a gutter, which the row's negative margins take back. */
  gutters: [start: number, end: number];
  /** Whether the first line's items are not all alike and evenly spaced, or a later one fills a line. */
  isUneven: boolean;
}

/** What the items' places alone tell. */
type Line = Omit<Columns, 'endWhenFull' | 'gutters'>;

/** Widths that differ by no more than this, in px, are rounding. */
const SLACK = 1.5;

const areEqual = (lengths: number[]): boolean => Math.max(...lengths) - Math.min(...lengths) <= SLACK;

const gapsIn = (line: Place[]): number[] =>
  line.slice(1).map(({ start }, index) => start - (line[index] as Place).end);

/** A first item with a line to itself. The others stand under it, or side by side as in their own lines. */
function columnsAfterLoneItem(places: Place[], width: number): Line {
  const [first, second] = places;
  const start = Math.min(...places.map((place) => place.start));
  const end = Math.max(...places.map((place) => place.end));
  const gaps = places.flatMap((place, index) => gapAfter(place, places[index + 1]) ?? []);
  // In a stack, the gap between the items serves for the gap beside them.
  const gapBelow = first && second ? second.top - first.bottom : 0;
  const spacing = Math.max(0, gaps.length ? Math.min(...gaps) : gapBelow);
  const isEven = places.every((place) => isNear(widthOf(place), end - start, SLACK));
  return {
    count: 1,
    span: 1,
    spacing,
    start,
    end: width - end,
    isUneven: !isEven,
  };
}

function columnsOfLine(line: Place[], count: number, places: Place[], width: number): Line {
  const first = line[0] as Place;
  const last = line[count - 1] as Place;
  const gaps = gapsIn(line);
  const isEven = areEqual(line.map(widthOf)) && areEqual(gaps);
  const spacing = Math.max(
    0,
    isEven ? gaps.reduce((sum, gap) => sum + gap) / gaps.length : Math.min(...gaps),
  );
  const showsSlice = (line[count]?.start ?? width) < width - SLACK;
  // The last item may only have grown to fill its line.
  const hasFullWidthItem =
    count > 1 && places.slice(0, -1).some((place) => widthOf(place) > last.end - first.start - SLACK);
  return {
    count,
    span: showsSlice ? (width - first.start + spacing) / (widthOf(first) + spacing) : count,
    spacing,
    start: first.start,
    end: showsSlice ? 0 : width - last.end,
    isUneven: !isEven || hasFullWidthItem,
  };
}

/** `width` is that of the row's content. */
export function columnsOf(places: Place[], width: number, rowStyle: CSSStyleDeclaration): Columns {
  const line = firstLineOf(places);
  const overflows = rowStyle.overflowX !== 'visible' || line.some(({ start }) => start >= width);
  const endPadding = pixels(rowStyle.paddingInlineEnd);
  const whole = overflows ? line.filter(({ end }) => end <= width + endPadding + SLACK) : line;
  const columns =
    line.length > 1
      ? columnsOfLine(line, Math.max(1, whole.length), places, width)
      : columnsAfterLoneItem(places, width);
  const itemStyle = getComputedStyle((line[0] as Place).element);
  function gutterAt(side: 'Start' | 'End', distance: number): number {
    const overhang = -pixels(rowStyle[`marginInline${side}`]) - distance;
    return overhang > 0 ? Math.min(overhang, pixels(itemStyle[`paddingInline${side}`])) : 0;
  }
  return {
    ...columns,
    endWhenFull: Math.min(columns.end, Math.max(columns.start, pixels(itemStyle.marginInlineEnd))),
    gutters: [gutterAt('Start', columns.start), gutterAt('End', columns.end)],
  };
}
