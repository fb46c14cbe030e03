import { CELL, mergeMarks } from '../../render/attributes.js';
import type { Planner } from '../../render/row.js';
import type { Layout } from '../../runtime/layout.js';
import type { Plugin } from '../../runtime/plugin.js';
import styles from './unclipped.css';

/** Firefox lets the page scroll as far down as a parked item is translated, so there one is parked only once it has left. */
function parkingLate(plan: Planner): Planner {
  return (row, motion, destination) => {
    const planned = plan(row, motion, destination);
    const placements = planned.placements.map((placement) => ({ ...placement, isLeaving: false }));
    return { ...planned, placements, leavesExtras: true };
  };
}

/** Shadows, badges and menus may reach outside the row. It is cut at its two ends only while items lie across them. */
const layout: Layout = {
  name: 'reaching outside the row',
  precedence: 'late',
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

export const unclipped: Plugin = { name: 'unclipped', layouts: [layout] };
