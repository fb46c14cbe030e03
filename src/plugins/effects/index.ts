import type { Plugin } from '../../runtime/plugin.js';

export const effects: Plugin = { name: 'effects' };
