import type { Plugin } from '../../runtime/plugin.js';
import { arrowsOutside } from './outside.js';
import { raisedPause } from './raised-pause.js';
import { controlsBelow } from './strip.js';

export const buttonPlace: Plugin = {
  name: 'buttonPlace',
  layouts: [arrowsOutside],
  features: [controlsBelow, raisedPause],
};
