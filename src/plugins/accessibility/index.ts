import type { Plugin } from '../../runtime/plugin.js';
import { announce } from './announce.js';
import { aria } from './aria.js';
import { keepFocus } from './focus.js';
import { seam } from './seam.js';

export const accessibility: Plugin = { name: 'accessibility', features: [aria, seam, announce, keepFocus] };
