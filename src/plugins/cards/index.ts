import type { Plugin } from '../../runtime/plugin.js';

export const cards: Plugin = { name: 'cards' };
