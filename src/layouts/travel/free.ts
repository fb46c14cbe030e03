import type { Layout } from '../../engine/layout.js';

/** The view may rest between items. The features in `free-scroll/` put it there. */
export const free: Layout = {
  isUsed: (options) => options.freeScroll,
  refineShape: (shape) => ({ ...shape, restsAnywhere: true, showsSlices: true, isFluid: false }),
};
