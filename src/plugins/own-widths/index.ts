import { setAttribute, windowOf, words } from '../../dom/elements.js';
import { pixels } from '../../dom/measure.js';
import { PLACE_TOLERANCE, modulo, range } from '../../model/numbers.js';
import { type Track, pitchAt } from '../../model/track.js';
import { CELL, mergeMarks } from '../../render/attributes.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import { type Shape, acrossAxis } from '../../render/row.js';
import type { Layout, Plugin, Setting, Space } from '../../runtime/plugin.js';
import { fitted, itemHeightOf, ownWidthMarks, planSlide } from '../sizing/index.js';
import { fitting } from './fitting.js';

/** Stands in for an item with no width yet, such as a picture that has not loaded. */
const UNKNOWN_WIDTH = 100;

export interface Widths {
  spacing: number;
  /** It is asked once for each item, and only when the answer is first needed. */
  widthOf: (item: HTMLElement) => number;
}

/** Items of unequal widths, as many in view as fit. */
export function unevenShape(
  { options, box, contents: { items } }: Setting,
  space: Space,
  widths: Widths,
): Shape {
  const { gutter, reserve } = space;
  const total = items.length;
  const room = box.width - 2 * (gutter + reserve);
  const known = new Map<number, number>();
  const track: Track = {
    lengthAt(slot) {
      const index = modulo(slot, total);
      const item = items[index];
      const width = known.get(index) ?? ((item && widths.widthOf(item)) || UNKNOWN_WIDTH);
      known.set(index, width);
      return width;
    },
    spacing: widths.spacing,
    behind: reserve,
    ahead: room + reserve,
  };
  const [onLastPage, spare] = fitting(track, -1, -1, room);
  const { itemTrack, rowMarks, itemMarks } = itemHeightOf(options, total);

  return {
    track,
    axis: acrossAxis(box.isRtl),
    plan: planSlide,
    itemsPerSlot: 1,
    onLastPage: onLastPage === total && spare >= 1 ? total + 1 : onLastPage,
    endShortfall: onLastPage < total ? spare / pitchAt(track, -1 - onLastPage) : 0,
    viewAt(place) {
      const next = Math.ceil(place - PLACE_TOLERANCE);
      const left = room - (next - place) * pitchAt(track, Math.floor(place));
      if (track.lengthAt(next) > left + 1) return [Math.round(place), Math.round(place) + 1];
      return [next, next + fitting(track, next, 1, left)[0]];
    },
    lead: gutter + reserve,
    cssOffset: (offset) => `${gutter + reserve + offset}px`,
    itemTrack,
    rowMarks,
    itemMarks,
    showsSlices: true,
    isClipped: true,
    clipsItems: gutter > 0,
  };
}

/** The width that an item takes with these words on it. It need not be displayed at present. */
function widthAsCell(item: HTMLElement, cell: string): number {
  const before = item.getAttribute(CELL) ?? undefined;
  if (!before?.includes('own')) item.setAttribute(CELL, `item own ${cell}`);
  const width = pixels(getComputedStyle(item).width);
  setAttribute(item, CELL, before);
  return width;
}

/** Each item keeps its own width. */
const layout: Layout = {
  precedence: 'early',
  isUsed: ({ itemWidth }) => itemWidth === 'auto',
  createShape(setting, space) {
    const cell = words('fitted', itemHeightOf(setting.options, 0).itemMarks[CELL]);
    const shape = fitted(
      unevenShape(setting, space, {
        spacing: setting.options.itemSpacing,
        widthOf: (item) => (setting.canMeasure ? widthAsCell(item, cell) : 0),
      }),
    );
    const { track, lead } = shape;
    const total = setting.contents.items.length;
    // To measure all of a long list would cost a layout for each item that is not displayed.
    const width =
      total > SHORT_LIST
        ? windowOf(setting.container).innerWidth
        : range(0, total).reduce((sum, slot) => sum + pitchAt(track, slot), 2 * lead - track.spacing);
    return {
      ...shape,
      rowMarks: mergeMarks(shape.rowMarks, ownWidthMarks(width)),
      itemMarks: mergeMarks({ [CELL]: 'own' }, shape.itemMarks),
      followsItemSizes: true,
    };
  },
};

export const ownWidths: Plugin = { name: 'ownWidths', layouts: [layout] };
