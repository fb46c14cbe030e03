import type { Plugin } from '../../runtime/plugin.js';
import { askForCopies } from './ask-for-copies.js';
import { askForPlugins, askForSurroundings } from './ask-for-plugins.js';
import { keepStyles } from './keep-styles.js';
import { showNewcomers } from './newcomers.js';
import { claimRoom } from './room.js';
import { stacking } from './stacking.js';

export { awaitedLayers } from './ask-for-plugins.js';

export const neighbours: Plugin = {
  name: 'neighbours',
  layouts: [askForCopies],
  features: [stacking, claimRoom, keepStyles, showNewcomers, askForPlugins, askForSurroundings],
};
