import type { Plugin } from '../../runtime/plugin.js';
import { focusRing } from './ring.js';
import { seam } from './seam.js';

export const keyboardFocus: Plugin = {
  name: 'keyboardFocus',
  features: [seam, focusRing],
};
