import type { Layout } from '../../engine/layout.js';

/** An endless belt that may stand anywhere. The `drift` feature moves it. */
export const marquee: Layout = {
  isUsed: (options) => options.marquee > 0,
  imply: () => ({ wrappingMethod: 'wrap-simple' }),
  claimSpace: (space) => ({ ...space, bleeds: true }),
  refineShape: (shape) => ({
    ...shape,
    restsAnywhere: true,
    // Items pass between one drawing and the next, so all that are placed count as in view.
    plan(...inputs) {
      const plan = shape.plan(...inputs);
      const placements = plan.placements.map((placement) => ({
        ...placement,
        isVisible: !placement.isLeaving,
      }));
      return { ...plan, placements };
    },
  }),
};
