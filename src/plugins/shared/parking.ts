import type { Planner } from '../../render/row.js';

export const isFirefox = (): boolean => CSS.supports('width', '-moz-available');

/**
 * For a row that is not clipped. Firefox lets the page scroll as far down as a parked item is translated,
 * so there one is parked only once it has left.
 */
export function parkingLate(plan: Planner): Planner {
  if (!isFirefox()) return plan;
  return (row, motion, destination) => {
    const planned = plan(row, motion, destination);
    const placements = planned.placements.map((placement) => ({ ...placement, isLeaving: false }));
    return { ...planned, placements, leavesExtras: true };
  };
}
