import type { Plugin } from '../../runtime/plugin.js';
import { buttonPlace } from '../button-place/index.js';
import { unclipped } from '../unclipped/index.js';
import { pageLook } from './layout.js';
import { postponeMeasuring } from './postpone.js';
import { remeasure } from './remeasure.js';

export { type Look, asMeasured } from './measure.js';
export { type Place, type PlaceOf, firstLineOf, gapAfter, heightOf, repeated, widthOf } from './places.js';
export type { Grid, SpecialGridLayout, UnevenGridLayout } from './special-grids.js';
export { PICTURE } from './trimmings.js';

export const page: Plugin = {
  name: 'page',
  needs: [buttonPlace, unclipped],
  layouts: [pageLook],
  features: [postponeMeasuring, remeasure],
};
