import type { Plugin } from '../../runtime/plugin.js';
import { buttons } from './buttons.js';
import { keepApart } from './keep-apart.js';
import { stacking } from './stacking.js';

export { controlsOf, overlap } from './keep-apart.js';

export const arrows: Plugin = { name: 'arrows', features: [buttons, keepApart, stacking] };
