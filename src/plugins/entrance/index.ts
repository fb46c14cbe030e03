import type { Plugin } from '../../runtime/plugin.js';

export const entrance: Plugin = { name: 'entrance' };
