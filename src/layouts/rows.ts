import { isOpenEnded } from '../core/motion.js';
import { TOLERANCE, clamp, range } from '../core/numbers.js';
import { pitchAt } from '../core/track.js';
import type { Layout } from '../engine/layout.js';
import { CELL, mergeMarks } from '../view/attributes.js';
import type { Placement, Planner } from '../view/row.js';
import styles from './rows.css';
import { viewOfEvenItems } from './sizing/common.js';

/** A slot of the track is a page of several rows. The items of each row share one cell of the grid. */
export const rows: Layout = {
  styles: { page: styles },
  isUsed: (options) => options.rows > 1,
  refineShape(shape, { options, contents }) {
    const { track, onLastPage: columns } = shape;
    const total = contents.items.length;
    const itemsPerSlot = columns * options.rows;
    const length = track.lengthAt(0);
    const pitch = pitchAt(track, 0);
    const gap = shape.lineGap ?? options.itemSpacing;
    // Flexible tracks make all rows as high as the tallest.
    const itemTrack = shape.itemTrack.replace(/(auto|min-content|max-content)(?=\)?$)/, '1fr');
    const filledRows = clamp(Math.ceil(total / columns), 1, options.rows);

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
        const line = Math.floor((index ?? 0) / columns) % options.rows;
        return line ? mergeMarks(own, { [CELL]: 'stacked', '--freighter-line': String(line) }) : own;
      },
    };
  },
};
