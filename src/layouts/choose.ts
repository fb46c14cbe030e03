import { courseOf } from '../core/wrapping.js';
import { warn } from '../dom/warn.js';
import type { Options } from '../options/resolve.js';
import { evenRow } from './even.js';
import type { Box, Layout } from './layout.js';
import { ownWidthsRow } from './own-widths.js';
import { showsPartialItems } from './peek.js';
import { verticalRow } from './vertical.js';

/** Drops what has no meaning beside another option, and says so. */
export function settleConflicts(container: Element, options: Options): Options {
  if (options.fade) {
    const clash = options.marquee
      ? 'data-marquee'
      : options.peek
        ? 'data-peek'
        : options.itemWidth === 'auto' && 'data-item-width="auto"';
    if (clash) warn(container, `data-fade cannot be combined with ${clash}. Using data-fade.`);
    options.marquee = options.peek = 0;
    if (options.itemWidth === 'auto') Object.assign(options, { itemWidth: 1, resizingMethod: 'stretch' });
  }
  if (options.marquee) options.wrappingMethod = 'wrap-simple';
  return options;
}

export const hasOwnWidths = ({ itemWidth, vertical }: Options): boolean => itemWidth === 'auto' && !vertical;

/** An item's height, as a word of its cell attribute and the CSS value that goes with it. */
export function itemShape(options: Options): [word: string, value?: string] {
  const { itemWidth, itemHeight } = options;
  if (options.resizingMethod === 'stretch-scale' && itemWidth !== 'auto' && itemHeight !== 'auto')
    return ['ratio', `${itemWidth}/${itemHeight}`];
  return options.hasExactHeight ? ['exact', `${itemHeight}px`] : [''];
}

export const leastHeight = (options: Options): number =>
  itemShape(options)[0] ? 0 : Number(options.itemHeight) || 0;

export function layoutOf(
  options: Options,
  box: Box,
  total: number,
  widthOf: (index: number) => number,
): Layout {
  const row = options.vertical
    ? verticalRow(options, box, leastHeight(options))
    : hasOwnWidths(options)
      ? ownWidthsRow(options, box, total, widthOf)
      : evenRow(options, box);
  return {
    ...row,
    course: courseOf(options.wrappingMethod, total, row.onLastPage),
    clipsItems: Boolean(row.margin) || (box.isPadded && !showsPartialItems(options)),
  };
}
