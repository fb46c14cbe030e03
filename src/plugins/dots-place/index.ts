import type { Plugin } from '../../runtime/plugin.js';

export const dotsPlace: Plugin = { name: 'dotsPlace' };
