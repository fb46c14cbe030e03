import type { Layout } from '../../engine/layout.js';

/** The view may rest between items. The features in `free-scroll/` put it there. */
export const free: Layout = {
  isUsed: (options) => options.freeScroll,
  // A free ring can rest on the join, which is all that wrap-smart avoids.
  imply: ({ wrappingMethod }) => (wrappingMethod === 'wrap-smart' ? { wrappingMethod: 'wrap-simple' } : {}),
  refineShape: (shape) => ({ ...shape, restsAnywhere: true, showsSlices: true, isFluid: false }),
};
