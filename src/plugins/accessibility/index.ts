import type { Plugin } from '../../runtime/plugin.js';
import { announce } from './announce.js';
import { aria } from './aria.js';
import { keepFocus } from './focus.js';

export const accessibility: Plugin = {
  name: 'accessibility',
  features: [aria, announce, keepFocus],
};
