import type { Plugin } from '../../runtime/plugin.js';
import { even } from './even.js';
import { noticeSubgrid } from './notice-subgrid.js';

export { fitted, itemHeightOf, ownWidthMarks, viewOfEvenItems } from './common.js';
export { evenShape } from './even.js';
export { hasSubgrid, withSubgrid } from './notice-subgrid.js';
export { planSlide } from './slide.js';

export const sizing: Plugin = { name: 'sizing', layouts: [even], features: [noticeSubgrid] };
