import type { Plugin } from '../../runtime/plugin.js';

export const scale: Plugin = { name: 'scale' };
