import type { Plugin } from '../../runtime/plugin.js';
import { even } from './even.js';

export { fitted, itemHeightOf, viewOfEvenItems } from './common.js';
export { evenShape } from './even.js';
export { planSlide } from './slide.js';

export const sizing: Plugin = { name: 'sizing', layouts: [even] };
