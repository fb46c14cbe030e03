import type { Layout, Plugin } from '../../runtime/plugin.js';
import { autoplay } from '../autoplay/index.js';
import { conflicts } from '../conflicts/index.js';
import { isAdrift } from './adrift.js';
import { drift } from './drift.js';

/** An endless belt that may stand anywhere. The `drift` feature moves it. */
const layout: Layout = {
  isUsed: (options) => options.marquee > 0,
  imply: () => ({ wrappingMethod: 'wrap-simple' }),
  claimSpace: (space) => ({ ...space, bleeds: true }),
  refineShape: (shape) => ({
    ...shape,
    restsAnywhere: true,
    // Items pass between one drawing and the next, so all that are placed count as in view.
    // On an item's edge it is like any carousel, which also gives Tab an end.
    plan(row, motion, destination) {
      const plan = shape.plan(row, motion, destination);
      if (!isAdrift(motion)) return plan;
      const placements = plan.placements.map((placement) => ({
        ...placement,
        isVisible: !placement.isLeaving,
      }));
      return { ...plan, placements };
    },
  }),
};

export const marquee: Plugin = {
  name: 'marquee',
  needs: [autoplay, conflicts],
  layouts: [layout],
  features: [drift],
};
