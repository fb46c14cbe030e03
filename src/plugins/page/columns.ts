// What the page's grid does along the row.
import { pixels } from '../../dom/measure.js';
import { isNear } from '../../model/numbers.js';
import { type Place, firstLineOf, sharesLine, widthOf } from './places.js';

/** How one item stands in its slot, in px. */
export interface Stance {
  slotLength: number;
  width: number;
  indent: number;
  /** Its line gave it this height, as its own `box-sizing` counts. */
  height?: string;
}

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
  /** For each measured item, if the first line's are not all alike and evenly spaced. */
  stances?: Stance[];
}

/** What the items' places alone tell. */
type Line = Omit<Columns, 'endWhenFull' | 'gutters'>;

/** Widths that differ by no more than this, in px, are rounding. */
const SLACK = 1.5;

const areEqual = (lengths: number[]): boolean => Math.max(...lengths) - Math.min(...lengths) <= SLACK;

const gapsIn = (line: Place[]): number[] =>
  line.slice(1).map(({ start }, index) => start - (line[index] as Place).end);

/** Items one under another. The gap between them serves for the gap beside them. */
function stackedColumns(places: Place[], width: number): Line {
  const [first, second] = places;
  const start = Math.min(...places.map((place) => place.start));
  const end = Math.max(...places.map((place) => place.end));
  const isEven = places.every((place) => isNear(widthOf(place), end - start, SLACK));
  const stanceOf = (place: Place): Stance => ({
    slotLength: end - start,
    width: widthOf(place),
    indent: place.start - start,
  });
  const spacing = first && second ? Math.max(0, second.top - first.bottom) : 0;
  return {
    count: 1,
    span: 1,
    spacing,
    start,
    end: width - end,
    stances: isEven ? undefined : places.map(stanceOf),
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

  // What is more than the least gap belongs to the slot before it.
  function stanceOf(place: Place, index: number): Stance {
    const next = places[index + 1];
    const isFollowed = next && next.start > place.start && sharesLine(place, next);
    const slotLength = isFollowed ? next.start - place.start - spacing : widthOf(place);
    return { slotLength, width: widthOf(place), indent: 0, height: getComputedStyle(place.element).height };
  }
  return {
    count,
    span: showsSlice ? (width - first.start + spacing) / (widthOf(first) + spacing) : count,
    spacing,
    start: first.start,
    end: showsSlice ? 0 : width - last.end,
    stances: isEven ? undefined : places.map(stanceOf),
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
      : stackedColumns(places, width);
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
