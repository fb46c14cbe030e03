import type { Plugin } from '../../runtime/plugin.js';
import { ownWidths, unevenShape } from '../own-widths/index.js';
import { type Look, type UnevenGridLayout, gapAfter, page, repeated, widthOf } from '../page/index.js';

/** How one item stands in its slot, in px. */
interface Stance {
  slotLength: number;
  width: number;
  indent: number;
}

/** In a stack, and for a lead card, the slot is the whole line. Else what is more than the least gap belongs to the slot before it. */
function stancesOf({ places, start, spacing, count }: Look): Stance[] {
  const gaps = places.map((place, index) => gapAfter(place, places[index + 1]));
  const isStack = count === 1 && gaps.every((gap) => gap === undefined);
  const lineLength = Math.max(...places.map(({ end }) => end)) - start;
  return places.map((place, index) => {
    const width = widthOf(place);
    const gap = gaps[index];
    return isStack || (count === 1 && index === 0 && gap === undefined)
      ? { slotLength: lineLength, width, indent: place.start - start }
      : { slotLength: width + (gap ?? spacing) - spacing, width, indent: 0 };
  });
}

const layout: UnevenGridLayout = {
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  sizeItems(look, setting, space, spacing) {
    const stances = stancesOf(look);
    const slotLengthOf = (item: HTMLElement): number =>
      repeated(stances, setting.contents.items.indexOf(item)).slotLength;
    return {
      shape: unevenShape(setting, space, { spacing, widthOf: slotLengthOf }),
      widthMarksAt(index) {
        const { width, indent } = repeated(stances, index);
        return { '--freighter-width': `${width}px`, '--freighter-indent': `${indent}px` };
      },
    };
  },
};

export const unevenGrids: Plugin = { name: 'unevenGrids', needs: [page, ownWidths], layouts: [layout] };
