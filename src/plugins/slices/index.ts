import { ROW, mergeMarks } from '../../render/attributes.js';
import type { Shape } from '../../render/row.js';
import type { Plugin } from '../../runtime/plugin.js';
import { pressesOnSlices } from './presses.js';

export { withPressableSlices } from './presses.js';

/** Lets items hang out of the row, as far as the window or an ancestor shows them. */
export const overhanging = (shape: Shape): Shape => ({
  ...shape,
  rowMarks: mergeMarks(shape.rowMarks, { [ROW]: 'overhanging' }),
  showsSlices: true,
  isClipped: false,
  clipsItems: false,
  isFluid: false,
});

export const slices: Plugin = { name: 'slices', features: [pressesOnSlices] };
