import { WORDING } from '../../options/slips.js';
import type { Plugin } from '../../runtime/plugin.js';

export const warnings: Plugin = { name: 'warnings', wording: WORDING };
