import type { Layout, Plugin } from '../../runtime/plugin.js';
import { freeDrag } from './drag.js';
import { freeWheel } from './wheel.js';

/** The view may rest between items. A drag or a wheel puts it there. */
const layout: Layout = {
  isUsed: (options) => options.freeScroll,
  refineShape: (shape) => ({ ...shape, restsAnywhere: true, showsSlices: true, isFluid: false }),
};

export const freeScroll: Plugin = { name: 'freeScroll', layouts: [layout], features: [freeDrag, freeWheel] };
