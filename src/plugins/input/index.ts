import type { Plugin } from '../../runtime/plugin.js';
import { drag, swipeMarks } from './drag.js';
import { itemClick } from './item-click.js';
import { keys } from './keys.js';
import { watchZoom } from './page-zoom.js';
import { wheel } from './wheel.js';

export { drag, swipeMarks };
export { type Release, followPulls } from './pull.js';
export { followWheel } from './wheel.js';

export const input: Plugin = {
  name: 'input',
  features: [drag, wheel, keys, itemClick],
  pageFeatures: [watchZoom],
};
