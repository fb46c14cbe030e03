import { when, words } from '../../dom/elements.js';
import type { Span } from '../../model/track.js';
import { CELL, ROW, mergeMarks } from '../../render/attributes.js';
import type { Planner, Shape } from '../../render/row.js';
import type { Layout, Plugin, Setting } from '../../runtime/plugin.js';
import { center } from '../center/index.js';
import { conflicts } from '../conflicts/index.js';
import { overhanging, slices, withPressableSlices } from '../slices/index.js';
import { backingFor } from './backing.js';
import { currentAt } from '../shared/distances.js';
import type { Effect } from './effect.js';
import page from './effects.css';
import { Poser } from './posing.js';

export type { Effect, Passer, Room } from './effect.js';
export { PLAIN, type Pose, endOf, enlargementOf } from './pose.js';

const STYLES = { page };

/** Plans a slide past as many items as the effect draws into the view, and poses each. */
const posing =
  (effect: Effect, plan: Planner, items: readonly HTMLElement[]): Planner =>
  (row, motion, destination) => {
    const poser = new Poser(effect, row);
    const planned = plan({ ...row, track: poser.widenedTrack(motion) }, motion, destination);
    const isAtRest = motion.kind === 'resting';
    const placements = planned.placements.flatMap((each) =>
      isAtRest ? poser.atRest(each) : poser.inMotion(each),
    );
    return withPressableSlices({ ...planned, placements, leavesExtras: true }, items);
  };

/** Of items that lie on each other, only the current one is in view. */
function overlapping(shape: Shape, { contents, canMeasure }: Setting): Shape {
  const backing = canMeasure ? backingFor(contents.items) : undefined;
  function viewAt(place: number): Span {
    const current = Math.round(shape.placeFor ? currentAt(shape.placeFor, place) : place);
    return [current, current + 1];
  }
  return {
    ...shape,
    viewAt,
    rowMarks: mergeMarks(shape.rowMarks, { [ROW]: 'overlapping', '--freighter-backing': backing }),
    itemMarks: mergeMarks(shape.itemMarks, {
      [CELL]: words('overlapping', when(Boolean(backing), 'backed')),
    }),
  };
}

/** The layout that draws an effect. */
export const layoutFor = (effect: Effect): Layout => ({
  precedence: 'late',
  styles: STYLES,
  isUsed: (options) => options.effect === effect.name,
  imply: () => ({ center: true }),
  claimSpace: (space) => ({ ...space, bleeds: true }),
  refineShape(plain, setting) {
    let shape = { ...plain, plan: posing(effect, plain.plan, setting.contents.items) };
    if (effect.onTop) shape = overlapping(shape, setting);
    return effect.overhangs ? overhanging(shape) : shape;
  },
});

export const effects: Plugin = { name: 'effects', needs: [center, conflicts, slices] };
