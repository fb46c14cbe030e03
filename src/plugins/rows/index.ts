import { warn } from '../../dom/warn.js';
import { isOpenEnded } from '../../model/motion.js';
import { MAX_VISIBLE, TOLERANCE, clamp, range } from '../../model/numbers.js';
import { pitchAt } from '../../model/track.js';
import { CELL, mergeMarks } from '../../render/attributes.js';
import type { Placement, Planner } from '../../render/row.js';
import type { Layout, Plugin, Setting } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';
import { viewOfEvenItems } from '../sizing/index.js';
import styles from './rows.css';

/** As many as were asked for, unless that would put more items in view than the limit allows. */
function rowCountFor(columns: number, { container, options, canMeasure }: Setting): number {
  const most = Math.max(1, Math.floor(MAX_VISIBLE / columns));
  // Before the first measurement, the number of columns may be a guess.
  if (options.rows > most && canMeasure)
    warn(
      container,
      `data-rows="${options.rows}" would show more than ${MAX_VISIBLE} items, which is the limit. Using ${most}.`,
    );
  return Math.min(options.rows, most);
}

/** A slot of the track is a page of several rows. The items of each row share one cell of the grid. */
const layout: Layout = {
  precedence: 'late',
  styles: { page: styles },
  isUsed: (options) => options.rows > 1,
  refineShape(shape, setting) {
    const { options, contents } = setting;
    const { track, onLastPage: columns } = shape;
    const total = contents.items.length;
    const rowCount = rowCountFor(columns, setting);
    const itemsPerSlot = columns * rowCount;
    const length = track.lengthAt(0);
    const pitch = pitchAt(track, 0);
    const gap = shape.lineGap ?? options.itemSpacing;
    // Flexible tracks make all rows as high as the tallest.
    const itemTrack = shape.itemTrack.replace(/(auto|min-content|max-content)(?=\)?$)/, '1fr');
    const filledRows = clamp(Math.ceil(total / columns), 1, rowCount);

    function itemsOn(page: Placement, restsOffPage: boolean): Placement[] {
      const first = page.index * itemsPerSlot;
      return range(first, Math.min(first + itemsPerSlot, total)).map((index) => {
        const shift = (index % columns) * pitch;
        const offset = page.offset + shift;
        const isWhole = Math.max(-offset, offset + length - track.ahead) < TOLERANCE;
        return {
          ...page,
          index,
          length,
          offset,
          isVisible: restsOffPage && columns > 1 ? isWhole : page.isVisible,
          path: page.path?.map((waypoint) => ({ ...waypoint, offset: waypoint.offset + shift })),
        };
      });
    }

    const plan: Planner = (row, motion, destination) => {
      const pages = shape.plan(row, motion, destination);
      const restsOffPage = Boolean(row.restsAnywhere) && !isOpenEnded(motion);
      return { ...pages, placements: pages.placements.flatMap((page) => itemsOn(page, restsOffPage)) };
    };

    return {
      ...shape,
      ...viewOfEvenItems(1 + shape.endShortfall / columns, Math.ceil(total / itemsPerSlot)),
      track: { ...track, lengthAt: () => columns * pitch - track.spacing },
      plan,
      itemsPerSlot,
      itemTrack,
      extraTracks: ` ${gap}px [freighter-line] ${itemTrack}`.repeat(filledRows - 1).trim(),
      marksOf(element, index) {
        const own = shape.marksOf?.(element, index);
        const line = Math.floor((index ?? 0) / columns) % rowCount;
        return line ? mergeMarks(own, { [CELL]: 'stacked', '--freighter-line': String(line) }) : own;
      },
    };
  },
};

export const rows: Plugin = { name: 'rows', needs: [conflicts], layouts: [layout] };
