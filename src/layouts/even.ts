import { type Geometry, LEAST_LENGTH, fillsWidth, geometryOf } from '../core/geometry.js';
import type { Options } from '../options/resolve.js';
import { type Box, type Row, acrossAxis, cssLength } from './layout.js';
import { peekReserve, showsPartialItems } from './peek.js';

/** A small step in width, to find how each length grows with the container. */
const NUDGE = 0.01;

/** Items of one size, side by side. */
export function evenRow(options: Options, box: Box): Row {
  const length = box.width;
  const sizing = {
    method: options.resizingMethod,
    count: options.numItemsVisible,
    itemLength: options.itemWidth as number,
    spacing: options.itemSpacing,
    reserve: peekReserve(options, length),
  };
  const geometry = geometryOf(sizing, length);
  const nudged = geometryOf(sizing, length + NUDGE);
  const { count, itemLength, spacing, lead } = geometry;
  const margin = showsPartialItems(options) ? 0 : geometry.margin;

  /** In percentages, so that the row follows a resize before any script has run. */
  function fluid(lengthIn: (geometry: Geometry) => number): string {
    const share = nudged.count === count ? (lengthIn(nudged) - lengthIn(geometry)) / NUDGE : 0;
    return cssLength(share, lengthIn(geometry) - share * length);
  }

  return {
    track: { lengthAt: () => itemLength, spacing, behind: lead - margin, ahead: length - lead - margin },
    axis: acrossAxis(box),
    onLastPage: count,
    visibleAt: () => count,
    endShortfall: 0,
    lead,
    offsetOf: (pixels) =>
      fluid((at) => at.lead + (pixels / (itemLength + spacing)) * (at.itemLength + at.spacing)),
    cell: 'even',
    isFluid: fillsWidth(options.resizingMethod) && !showsPartialItems(options) && itemLength > LEAST_LENGTH,
    itemWidth: fluid((at) => at.itemLength),
    margin: margin ? fluid((at) => at.margin) : '',
  };
}
