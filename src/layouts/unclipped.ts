import type { Layout } from '../engine/layout.js';
import { CELL, mergeMarks } from '../view/attributes.js';
import type { Planner } from '../view/row.js';
import styles from './unclipped.css';

/** Firefox lets the page scroll as far down as a parked item is translated, so there one is parked only once it has left. */
function parkingLate(plan: Planner): Planner {
  return (...journey) => {
    const planned = plan(...journey);
    const placements = planned.placements.map((placement) => ({ ...placement, isLeaving: false }));
    return { ...planned, placements, leavesExtras: true };
  };
}

/** Shadows, badges and menus may reach outside the row. It is cut at its two ends only while items lie across them. */
export const unclipped: Layout = {
  styles: { page: styles },
  isUsed: (options) => !options.clip,
  refineShape: (shape, { box }) => ({
    ...shape,
    plan: CSS.supports('width', '-moz-available') ? parkingLate(shape.plan) : shape.plan,
    isClipped: false,
    clipsItems: shape.clipsItems || box.isPadded,
    itemMarks: mergeMarks(shape.itemMarks, { [CELL]: 'unclipped' }),
  }),
};
