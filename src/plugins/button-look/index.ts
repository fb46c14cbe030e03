import type { Plugin } from '../../runtime/plugin.js';

export const buttonLook: Plugin = { name: 'buttonLook' };
