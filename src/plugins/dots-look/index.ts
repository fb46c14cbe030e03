import type { Plugin } from '../../runtime/plugin.js';

export const dotsLook: Plugin = { name: 'dotsLook' };
