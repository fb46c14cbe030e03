import type { Plugin } from '../../runtime/plugin.js';
import { conflicts } from '../conflicts/index.js';
import { wordsComeIn } from './words.js';
import { slowZoom } from './zoom.js';

export const entrance: Plugin = { name: 'entrance', needs: [conflicts], features: [wordsComeIn, slowZoom] };
