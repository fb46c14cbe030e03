import { fillsWidth } from '../core/geometry.js';
import type { Options } from '../options/resolve.js';
import { evenRow } from './even.js';
import { type Box, type Row, cssLength } from './layout.js';

/** The view is as high as its items, so the grid does the sizing: one item's row, the others', and the gaps. */
export function verticalRow(options: Options, box: Box, leastHeight: number): Row {
  const { numItemsVisible, itemSpacing, peek, resizingMethod, itemWidth } = options;
  const others = numItemsVisible - 1;
  const gaps = others * itemSpacing + 2 * peek;
  const height = Math.max(1, (box.height - gaps) / numItemsVisible);
  const pitch = height + itemSpacing;
  return {
    ...evenRow({ ...options, resizingMethod: 'stretch' }, box),
    track: {
      lengthAt: () => height,
      spacing: itemSpacing,
      behind: peek,
      ahead: others * pitch + height + peek,
    },
    axis: { forward: [0, 1], arrowKeys: ['ArrowUp', 'ArrowDown'] },
    lead: peek,
    offsetOf: (pixels) => cssLength(pixels / pitch, (pixels / pitch) * itemSpacing + peek),
    cell: 'even down',
    isFluid: false,
    itemWidth: fillsWidth(resizingMethod) || itemWidth === 'auto' ? '100%' : `${itemWidth}px`,
    extraRows: `minmax(${others * leastHeight}px,${others}fr) ${gaps}px`,
  };
}
