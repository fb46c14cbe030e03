import { type Geometry, LEAST_LENGTH, type Sizing, fillsWidth, geometryOf } from '../../model/geometry.js';
import { CELL, mergeMarks } from '../../render/attributes.js';
import { type Shape, acrossAxis } from '../../render/row.js';
import type { Layout, Setting, Space } from '../../runtime/plugin.js';
import { cssLength, fitted, itemHeightOf, ownWidthMarks, viewOfEvenItems } from './common.js';
import styles from './sizing.css';
import { planSlide } from './slide.js';

/** A small step in width, to find how each length grows with the container. */
const NUDGE = 0.01;
/** Browsers round each width, so a row that fits can measure this many px over. */
const SLACK = 1;

/** Items of one size, side by side. */
export function evenShape(
  { options, box, contents }: Setting,
  space: Space,
  sizing: Omit<Sizing, 'reserve'>,
): Shape {
  const { gutter, reserve, bleeds } = space;
  const length = box.width - 2 * gutter;
  const geometry = geometryOf({ ...sizing, reserve }, length);
  const nudged = geometryOf({ ...sizing, reserve }, length + NUDGE);
  const { count, itemLength, spacing, lead } = geometry;
  const margin = bleeds ? 0 : geometry.margin;
  const pitch = itemLength + spacing;
  // A row that does not fit is cut, and fewer of its items are whole.
  const room = length - lead - reserve;
  const span = count * pitch - spacing > room + SLACK ? (room + spacing) / pitch : count;
  const showsSlices = bleeds || span % 1 !== 0;

  /** In percentages, so that the row follows a resize before any script has run. */
  function fluid(lengthIn: (geometry: Geometry) => number): string {
    const share = nudged.count === count ? (lengthIn(nudged) - lengthIn(geometry)) / NUDGE : 0;
    return cssLength(share, lengthIn(geometry) - share * box.width);
  }

  const { itemTrack, rowMarks, itemMarks } = itemHeightOf(options, contents.items.length);
  return {
    ...viewOfEvenItems(span, contents.items.length),
    track: { lengthAt: () => itemLength, spacing, behind: lead - margin, ahead: length - lead - margin },
    axis: acrossAxis(box.isRtl),
    plan: planSlide,
    itemsPerSlot: 1,
    lead: gutter + lead,
    cssOffset: (offset) => fluid((at) => gutter + at.lead + (offset / pitch) * (at.itemLength + at.spacing)),
    itemTrack,
    controlsMargin: margin ? fluid((at) => at.margin) : undefined,
    rowMarks: { ...rowMarks, '--freighter-width': fluid((at) => at.itemLength) },
    itemMarks: mergeMarks({ [CELL]: 'even' }, itemMarks),
    showsSlices,
    isClipped: true,
    clipsItems: margin + gutter > 0 || (box.isPadded && !showsSlices),
    isFluid: fillsWidth(sizing.method) && !showsSlices && itemLength > LEAST_LENGTH,
  };
}

/** Items of one size, by the resizing method. Every other layout replaces or refines this one. */
export const even: Layout = {
  precedence: 'first',
  styles: { page: styles },
  createShape(setting, space) {
    const { resizingMethod, numItemsVisible, itemWidth, itemSpacing } = setting.options;
    const sizing = {
      method: resizingMethod,
      count: numItemsVisible,
      itemLength: Number(itemWidth),
      spacing: itemSpacing,
    };
    const shape = fitted(evenShape(setting, space, sizing));
    if (resizingMethod !== 'none' && resizingMethod !== 'stretch-gap') return shape;
    const width =
      numItemsVisible * (sizing.itemLength + itemSpacing) - itemSpacing + 2 * (space.gutter + space.reserve);
    return { ...shape, rowMarks: mergeMarks(shape.rowMarks, ownWidthMarks(width)) };
  },
};
