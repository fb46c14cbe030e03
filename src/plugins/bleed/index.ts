import type { Plugin } from '../../runtime/plugin.js';

export const bleed: Plugin = { name: 'bleed' };
