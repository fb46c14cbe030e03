import type { Plugin } from '../../runtime/plugin.js';
import { holds } from './holds.js';
import { pauseButton } from './pause-button.js';
import { playingMark } from './playing-mark.js';
import { timer } from './timer.js';

export const autoplay: Plugin = {
  name: 'autoplay',
  features: [holds, pauseButton, timer, playingMark],
};
