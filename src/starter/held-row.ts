// The styles that give a row the size that it will have as a carousel.
import { pixels } from '../dom/measure.js';
import { geometryOf } from '../model/geometry.js';
import { MANIFESTS, type OptionValues } from '../options/table.js';
import { LEAST_HEIGHT_IN_ARROWS, hasContentIn } from '../plugins/shared/covered-content.js';
import { PARKING_DISTANCE } from '../render/keyframes.js';
import { ARROW_MARGIN, ARROW_SIZE, STRIP_HEIGHT } from '../render/parts.js';

export interface HeldRow {
  /** The items' parent. */
  element: HTMLElement;
  options: OptionValues;
  /** Those that the author has set. */
  set: Partial<OptionValues>;
  items: HTMLElement[];
  /** The items whose height counts. */
  measured: HTMLElement[];
  /** The index of the first in view. */
  start: number;
  /** Its other children, which stay in sight. */
  asides: HTMLElement[];
}

export type Styling = [element: Element, css: string, childrenToHide?: string];

const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

/** The px that the controls will take under the row. */
function roomBelow({ options }: HeldRow, areArrowsBelow: boolean): number {
  let room = 0;
  for (const [, { isAskedFor, roomBelow }] of MANIFESTS)
    if (isAskedFor?.(options)) room += roomBelow?.(options) ?? 0;
  const hasStrip =
    options.buttonPlace === 'below' || (areArrowsBelow && options.scrollable && options.buttons);
  return hasStrip ? Math.max(room, STRIP_HEIGHT) : room;
}

/** Whether arrows over a row of this height would be in the way. `gutter` is the padding at an item's ends that is only a gap. */
function wouldArrowsCover({ measured }: HeldRow, height: number, gutter: number): boolean {
  const covers = (item: HTMLElement): boolean => {
    const box = boxOf(item);
    const lefts = [box.left + gutter + ARROW_MARGIN, box.right - gutter - ARROW_MARGIN - ARROW_SIZE];
    const zones = lefts.map(
      (left) => new DOMRect(left, box.top + (height - ARROW_SIZE) / 2, ARROW_SIZE, ARROW_SIZE),
    );
    return hasContentIn(item, box, zones);
  };
  return height < ARROW_SIZE * LEAST_HEIGHT_IN_ARROWS || measured.some(covers);
}

/** As in the carousel itself, the items share one cell of a grid. Each is shifted to its place, or parked where no lazy picture loads. */
export function planEvenRow(row: HeldRow, width: number, spacing = row.options.itemSpacing): Styling[] {
  const { options, items, measured, start, asides } = row;
  const { resizingMethod: method, itemWidth, itemHeight, rows, vertical, center } = options;
  const sizing = {
    method,
    count: options.numItemsVisible,
    itemLength: Number(itemWidth),
    spacing,
    reserve: options.peek,
  };
  const { count, itemLength, spacing: gap, lead } = geometryOf(sizing, width);
  const columns = vertical ? 1 : Math.ceil(count);
  const lines = vertical ? Math.floor(count) : rows;
  const first = center ? start : Math.max(0, Math.min(start, items.length - columns * lines));
  const length = vertical ? width : itemLength;
  const scaled = method === 'stretch-scale' && (length * Number(itemHeight)) / Number(itemWidth);
  const height = scaled || Number(row.set.itemHeight);
  const sized = `position:relative;margin:0;box-sizing:border-box;min-width:0;max-width:none;width:${length}px;${height ? `height:${height}px;overflow:clip;` : ''}`;

  function stylingOf(item: HTMLElement): Styling {
    const order = items.indexOf(item) - first;
    const offset =
      (center ? (width - length) / 2 : lead) + (center ? order : order % columns) * (length + gap);
    const line = center ? 0 : Math.floor(order / columns);
    const isInView = center ? Math.abs(order) <= count / 2 + 0.5 : line >= 0 && line < lines;
    const place = isInView
      ? `${line + 1}/1;inset-inline-start:${offset}px`
      : `1/1;top:-${PARKING_DISTANCE}px`;
    return [item, `${sized}grid-area:${place};`];
  }
  const track = `minmax(${height || Number(itemHeight) || 0}px,1fr)`;
  return [
    [
      row.element,
      `display:grid;grid-template:repeat(${lines},${track})/minmax(0,1fr);gap:${spacing}px;overflow:clip;margin-inline:0;padding-inline:0;border-bottom:${roomBelow(row, false)}px solid #0000;`,
      '*',
    ],
    ...asides.map((aside): Styling => [aside, '']),
    ...[...measured, ...items.slice(first, first + columns * lines)].map(stylingOf),
  ];
}

/** The page's own layout stays, with all but one line hidden, and the row as high as its tallest item will make it. */
export function planPageRow(row: HeldRow): Styling[] {
  const { element, options, start } = row;
  const boxes = row.items.map(boxOf);
  const widest = element.clientWidth * 0.9;
  // A heading or a pager takes a whole line, where the cards share theirs.
  const isCard = boxes.some(({ width }) => width < widest)
    ? (box: DOMRect) => box.width < widest
    : () => true;
  const items = row.items.filter((_, index) => isCard(boxes[index] as DOMRect));
  const cards = boxes.filter(isCard);
  const [first, second] = cards as [DOMRect, DOMRect?];
  const count = cards.filter(({ top }) => top < first.bottom - 2).length || 1;
  if (row.set.numItemsVisible && second) {
    const gap = Math.max(0, second.left - first.right, first.left - second.right, second.top - first.bottom);
    return planEvenRow(row, element.clientWidth, row.set.itemSpacing ?? gap);
  }
  if (count >= items.length) return [];

  const style = getComputedStyle(element);
  const tallest = Math.max(...cards.slice(0, row.measured.length).map(({ height }) => height));
  const bottom = Math.max(...cards.map((card) => card.bottom));
  const gutter = Math.max(0, -pixels(style.marginLeft));
  const room = roomBelow(row, options.buttonPlace === 'auto' && wouldArrowsCover(row, tallest, gutter));
  // The last item's margin may reach through the row's edge, and floats may hang out of it.
  const overhang = bottom - boxOf(element).bottom;
  const margin = Math.max(
    pixels(style.marginBottom),
    overhang > -1 ? pixels(getComputedStyle(items.at(-1) as Element).marginBottom) : 0,
  );
  const height =
    pixels(style.height) + Math.max(0, overhang) - (bottom - first.top) + tallest * options.rows + room;
  const from = Math.min(start, items.length - count);
  const inView = items.slice(from, from + count * options.rows);
  const others = row.items.filter((item) => !items.includes(item));
  return [
    [element, `height:${height}px;margin-bottom:${margin}px;align-content:start;`, '*'],
    ...[...inView, ...others, ...row.asides].map((kept): Styling => [kept, '']),
  ];
}
