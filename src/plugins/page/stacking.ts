// What the page's grid does from top to bottom: the room above and below the items, and where the asides stand.
import type { Marks } from '../../dom/marks.js';
import { pixels } from '../../dom/measure.js';
import { isNear } from '../../model/numbers.js';
import { CELL, ROW } from '../../render/attributes.js';
import type { Contents } from '../../render/items.js';
import { type Place, type PlaceOf, escapedMargin, firstLineOf, highestOf, widthOf } from './places.js';

export interface Stacking {
  rowMarks: Marks;
  asideMarks: Map<HTMLElement, Marks>;
  /** How much lower than the line's top each measured item stands, if the first line is staggered. */
  drops?: number[];
  /** From the first line to the second, if there is one. */
  lineGap?: number;
}

const px = (...lengths: number[]): string => lengths.map((length) => `${length}px`).join(' ');

/** The room that it takes in a grid, where no margin collapses through it. */
const withEscapedMargins = (place: Place): Place => ({
  ...place,
  top: place.top - escapedMargin(place.element, 'Top'),
  bottom: place.bottom + escapedMargin(place.element, 'Bottom'),
});

/** The items as one block, from the top of the first to the bottom of the lowest. */
function blockOf(items: Place[]): Place {
  const highest = highestOf(items);
  const lowest = items.reduce((best, place) => (place.bottom >= best.bottom ? place : best));
  const top = highest.top - escapedMargin(highest.element, 'Top');
  return { ...lowest, top, bottom: lowest.bottom + escapedMargin(lowest.element, 'Bottom') };
}

/** The row's padding and margins, such that its first and last part stand where they did. */
function edgeMarks(row: HTMLElement, style: CSSStyleDeclaration, first: Place, last: Place): Marks {
  // Floats hang out of a row that does not clear them, and a row may be stretched beyond its parts.
  const usual =
    pixels(style.paddingBottom) + Math.max(0, pixels(getComputedStyle(last.element).marginBottom));
  const measured = row.clientHeight - last.bottom;
  const escaped = { Top: escapedMargin(row, 'Top'), Bottom: escapedMargin(row, 'Bottom') };
  const below = measured < -1 && !escaped.Bottom ? usual : Math.min(measured, usual);
  const marks: Marks = { '--freighter-padding': px(Math.max(0, first.top), Math.max(0, below)) };
  if (!escaped.Top && !escaped.Bottom && first.top >= 0) return marks;

  const marginAt = (side: 'Top' | 'Bottom', inside: number): number =>
    (escaped[side]
      ? Math.max(escaped[side], pixels(style[`margin${side}`]))
      : pixels(style[`margin${side}`])) + Math.min(0, inside);
  return {
    ...marks,
    [ROW]: 'remargined',
    '--freighter-margin': px(marginAt('Top', first.top), marginAt('Bottom', below)),
  };
}

function dropsOf(items: Place[]): number[] | undefined {
  const marginOf = ({ element }: Place): number => pixels(getComputedStyle(element).marginTop);
  const line = firstLineOf(items);
  if (line.every(({ top }) => isNear(top, line[0]?.top ?? top, 1))) return undefined;
  const least = Math.min(...line.map(marginOf));
  return items.map((item) => Math.max(0, marginOf(item) - least));
}

function lineGapOf(items: Place[]): number | undefined {
  const line = firstLineOf(items);
  const nextLine = firstLineOf(items.slice(line.length));
  return nextLine.length ? Math.max(0, blockOf(nextLine).top - blockOf(line).bottom) : undefined;
}

export function stackingOf(
  { rowElement, asides, asidesBefore }: Contents,
  style: CSSStyleDeclaration,
  items: Place[],
  placeOf: PlaceOf,
): Stacking {
  const placesInFlow = (elements: readonly HTMLElement[]): Place[] =>
    elements
      .filter((aside) => !/absolute|fixed/.test(getComputedStyle(aside).position))
      .map(placeOf)
      .map(withEscapedMargins);
  const block = blockOf(items);
  const parts = [
    ...placesInFlow(asides.slice(0, asidesBefore)),
    block,
    ...placesInFlow(asides.slice(asidesBefore)),
  ];

  const asideMarks = new Map<HTMLElement, Marks>();
  parts.forEach((part, index) => {
    if (part === block) return;
    const above = part.top - (parts[index - 1]?.bottom ?? part.top);
    const below = parts[index + 1] === block ? block.top - part.bottom : 0;
    asideMarks.set(part.element, {
      [CELL]: 'paged',
      '--freighter-margin': px(above, below),
      '--freighter-indent': px(part.start),
      '--freighter-width': px(widthOf(part)),
    });
  });
  return {
    rowMarks: edgeMarks(rowElement, style, parts[0] ?? block, parts.at(-1) ?? block),
    asideMarks,
    drops: dropsOf(items),
    lineGap: lineGapOf(items),
  };
}
