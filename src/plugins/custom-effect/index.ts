import type { Plugin } from '../../runtime/plugin.js';

export const customEffect: Plugin = { name: 'customEffect' };
