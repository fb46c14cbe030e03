import type { Plugin } from '../../runtime/plugin.js';
import { keepStyles } from './keep-styles.js';
import { showNewcomers } from './newcomers.js';
import { followPointing, startAtTarget } from './pointed-at.js';
import { claimRoom } from './room.js';
import { hearLayers, stacking } from './stacking.js';

export const neighbours: Plugin = {
  name: 'neighbours',
  features: [startAtTarget, stacking, claimRoom, keepStyles, showNewcomers],
  pageFeatures: [hearLayers, followPointing],
};
