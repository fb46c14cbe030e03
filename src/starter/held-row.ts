// The styles that give a row the size that it will have as a carousel.
import { boxOf, contentWidthOf, pixels } from '../dom/measure.js';
import { geometryOf } from '../model/geometry.js';
import { MANIFESTS, type OptionValues } from '../options/table.js';
import { SCROLLBAR_ROOM } from '../plugins/scrollbar/manifest.js';
import { LEAST_HEIGHT_IN_ARROWS, hasContentIn } from '../plugins/shared/covered-content.js';
import { PARKING_DISTANCE } from '../render/keyframes.js';
import { SHORT_LIST } from '../render/list-sizes.js';
import { ARROW_MARGIN, ARROW_SIZE, STRIP_HEIGHT } from '../render/parts.js';
import { HIDE_OTHERS, type Styling } from './held-styles.js';

interface HeldRow {
  element: HTMLElement;
  options: OptionValues;
  /** Those that the author has set. */
  set: Partial<OptionValues>;
  items: HTMLElement[];
  /** Its other children, which stay in sight. */
  asides: HTMLElement[];
}

/** Defaults, which the page's CSS overrules, as in row.css and sizing.css. */
export const FILL_PARENT =
  '&{margin-inline:0}&{padding-inline:0}& img{max-width:100%}& img[width]{height:auto}';

/** The px that the controls will take under the row. In a strip, the dots stand between the arrows. */
function roomBelow(options: OptionValues, areArrowsInTheWay?: boolean): number {
  let room = 0;
  for (const [, { isAskedFor, roomBelow }] of MANIFESTS)
    if (roomBelow && isAskedFor?.(options)) room += roomBelow(options);
  const hasStrip = options.buttonPlace === 'below' || (areArrowsInTheWay && options.buttons);
  return hasStrip ? Math.max(room, STRIP_HEIGHT + (options.scrollbar ? SCROLLBAR_ROOM : 0)) : room;
}

/** The index of the first item in view, when `count` are. */
const firstOf = ({ options, items }: HeldRow, count: number): number =>
  Math.max(0, Math.min(options.start - 1, items.length - count));

/** As in the carousel itself, the items share one cell of a grid. Each is shifted to its place, or parked where no lazy picture loads. */
export function planEvenRow(
  row: HeldRow,
  width: number,
  spacing = row.options.itemSpacing,
  room = roomBelow(row.options),
): Styling[] {
  const { element, options, items, asides } = row;
  const { resizingMethod: method, itemWidth, itemHeight, vertical, center } = options;
  const sizing = {
    method,
    count: vertical ? 1 : options.numItemsVisible,
    itemLength: Number(itemWidth),
    spacing,
    reserve: options.peek,
  };
  const { count, itemLength, spacing: gap, lead, margin: edge } = geometryOf(sizing, width);
  const columns = Math.ceil(count);
  const lines = vertical ? Math.floor(options.numItemsVisible) : options.rows;
  const first = firstOf(row, center ? 1 : Math.floor(count) * lines);
  const exact =
    method === 'stretch-scale'
      ? (itemLength * Number(itemHeight)) / Number(itemWidth)
      : Number(row.set.itemHeight);
  const height = exact ? `height:${exact}px;overflow:clip;` : `min-height:${Number(itemHeight)}px;`;
  // Each line takes an equal share of the gaps and of the room for the controls.
  const margin = (room + spacing * (lines - 1)) / lines;
  const above = asides.filter((aside) => boxOf(aside).top < boxOf(items[0] as Element).top).length;

  const stylings = items.flatMap((item, index): Styling[] => {
    const order = index - first;
    const line = lines > 1 ? Math.floor(order / columns) : 0;
    const offset = (center ? (width - itemLength) / 2 : lead) + (order - line * columns) * (itemLength + gap);
    const isInView = line >= 0 && line < lines && offset + itemLength > edge + 1 && offset + edge + 1 < width;
    const place = isInView
      ? `${above + line + 1}/1;inset-inline-start:${offset}px;top:${line * (spacing - margin)}`
      : `${above + 1}/1;top:-${PARKING_DISTANCE}`;
    const rules = `&{position:relative;margin:0 0 ${margin}px;box-sizing:border-box;max-width:none;width:${itemLength}px;${height}grid-area:${place}px;}`;
    const own: Styling[] = isInView || index < SHORT_LIST ? [[item, rules]] : [];
    for (let wrapper = item.parentElement; wrapper && wrapper !== element; wrapper = wrapper.parentElement)
      own.push([wrapper, `&{display:contents;}${HIDE_OTHERS}`]);
    return own;
  });
  const grid = `&{display:grid;grid-template:${'auto '.repeat(above)}repeat(${lines},1fr)/minmax(0,1fr);overflow:clip;gap:0;}`;
  return [
    [element, grid + HIDE_OTHERS + (method === 'page' ? '' : FILL_PARENT)],
    ...asides.map((aside): Styling => [aside, '']),
    ...stylings,
  ];
}

/** The page's own layout stays, with all but one line hidden, and the row as high as its tallest item will make it. */
export function planPageRow(row: HeldRow): Styling[] {
  const { element, options, set } = row;
  // A heading or a pager takes a whole line. So may a gallery's odd last picture.
  const plainCards = row.items.filter(
    (item) => item.offsetWidth < element.offsetWidth * 0.9 || item.matches('figure'),
  );
  const items = plainCards[0] && !options.items ? plainCards : row.items;
  const kept = [...row.asides, ...row.items.filter((item) => !items.includes(item))];
  const sorted = { ...row, items, asides: kept };
  const cards = items.map(boxOf);
  const [first, second] = cards as [DOMRect, DOMRect?];
  const count = set.numItemsVisible ?? cards.filter(({ top }) => top < first.bottom - 2).length;
  if (!second || (!set.numItemsVisible && count >= items.length)) return [];

  const style = getComputedStyle(element);
  // Beyond the first line, an item that is only a picture does not make the row taller.
  const tallest = Math.max(
    ...cards.map(({ height }, index) =>
      index < count || (items[index] as HTMLElement).innerText ? height : 0,
    ),
  );
  const inset = ARROW_MARGIN + Math.max(0, -pixels(style.marginLeft));
  function isUnderArrow(item: HTMLElement): boolean {
    const box = boxOf(item);
    const zoneAt = (left: number): DOMRect =>
      new DOMRect(left, box.top + (tallest - ARROW_SIZE) / 2, ARROW_SIZE, ARROW_SIZE);
    return hasContentIn(item, box, [box.left + inset, box.right - inset - ARROW_SIZE].map(zoneAt));
  }
  const isLow = tallest < ARROW_SIZE * LEAST_HEIGHT_IN_ARROWS;
  const room = roomBelow(options, options.buttonPlace === 'auto' && (isLow || items.some(isUnderArrow)));
  if (set.numItemsVisible) {
    const gap = Math.max(0, second.left - first.right, first.left - second.right, second.top - first.bottom);
    return planEvenRow(sorted, contentWidthOf(element), set.itemSpacing ?? gap, room);
  }

  // The last item's margin may reach through the row's edge, and floats may hang out of it.
  const bottom = Math.max(...cards.map((card) => card.bottom));
  const overhang = bottom - boxOf(element).bottom;
  const margin = Math.max(
    pixels(style.marginBottom),
    overhang > -1 ? pixels(getComputedStyle(items.at(-1) as Element).marginBottom) : 0,
  );
  const height =
    pixels(style.height) + Math.max(0, overhang) - bottom + first.top + tallest * options.rows + room;
  const inView = items.slice(firstOf(sorted, count)).slice(0, count * options.rows);
  return [
    // Named items may have wrappers. Where the parent is the row itself, the next styling replaces this.
    ...inView.map((item): Styling => [item.parentElement as Element, HIDE_OTHERS]),
    [element, `&{height:${height}px;margin-bottom:${margin}px;align-content:start;}${HIDE_OTHERS}`],
    ...[...inView, ...kept].map((shown): Styling => [shown, '']),
  ];
}
