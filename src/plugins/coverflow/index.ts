import type { Plugin } from '../../runtime/plugin.js';

export const coverflow: Plugin = { name: 'coverflow' };
