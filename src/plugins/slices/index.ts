import type { Plugin } from '../../runtime/plugin.js';
import { overhangLimit } from './overhang.js';
import { pressesOnSlices } from './presses.js';

export { overhanging } from './overhang.js';
export { withPressableSlices } from './presses.js';

export const slices: Plugin = { name: 'slices', features: [pressesOnSlices, overhangLimit] };
