import type { Plugin } from '../../runtime/plugin.js';
import { buttonPlace } from '../button-place/index.js';
import { ownWidths } from '../own-widths/index.js';
import { unclipped } from '../unclipped/index.js';
import { pageLook } from './layout.js';
import { postponeMeasuring } from './postpone.js';
import { remeasure } from './remeasure.js';

export { type Place, type PlaceOf, firstLineOf, heightOf, sharesLine, widthOf } from './places.js';
export type { Grid, SpecialGridLayout } from './special-grids.js';
export { PICTURE } from './trimmings.js';

export const page: Plugin = {
  name: 'page',
  needs: [buttonPlace, ownWidths, unclipped],
  layouts: [pageLook],
  features: [postponeMeasuring, remeasure],
};
