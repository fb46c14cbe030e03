import { fillsWidth } from '../../model/geometry.js';
import { CELL, ROW, mergeMarks } from '../../render/attributes.js';
import type { Layout, Plugin } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';
import { fitted, itemHeightOf, planSlide, viewOfEvenItems } from '../sizing/index.js';
import controls from './vertical-controls.css';
import page from './vertical.css';

/** The view is as high as its items, so the grid does the sizing: one item's track, the others', and the gaps. */
const layout: Layout = {
  styles: { page, controls },
  isUsed: (options) => options.vertical,
  createShape({ options, box, contents }, { gutter, reserve, bleeds }) {
    const { numItemsVisible: count, itemSpacing: spacing, resizingMethod, itemWidth } = options;
    const { least, itemTrack, rowMarks, itemMarks } = itemHeightOf(options, contents.items.length);
    const lead = gutter + reserve;
    const others = count - 1;
    const gaps = others * spacing + 2 * lead;
    const height = Math.max(1, (box.viewHeight - gaps) / count);
    const pitch = height + spacing;
    const width = fillsWidth(resizingMethod) || itemWidth === 'auto' ? '100%' : `${itemWidth}px`;
    const showsSlices = bleeds || count % 1 !== 0;

    return fitted({
      ...viewOfEvenItems(count, contents.items.length),
      track: { lengthAt: () => height, spacing, behind: reserve, ahead: others * pitch + height + reserve },
      axis: { x: 0, y: 1, arrowKeys: ['ArrowUp', 'ArrowDown'] },
      plan: planSlide,
      itemsPerSlot: 1,
      lead,
      // In px, since WebKit ignores a percentage in `top` where the grid takes its height from its items.
      cssOffset: (offset) => `${offset + lead}px`,
      itemTrack,
      extraTracks: `minmax(${others * least}px,${others}fr) ${gaps}px`,
      rowMarks: { ...rowMarks, [ROW]: 'down', '--freighter-width': width },
      itemMarks: mergeMarks({ [CELL]: 'even down' }, itemMarks),
      showsSlices,
      isClipped: true,
      clipsItems: gutter > 0 || (box.isPadded && !showsSlices),
    });
  },
};

export const vertical: Plugin = { name: 'vertical', needs: [conflicts], layouts: [layout] };
