import type { Plugin } from '../../runtime/plugin.js';
import { askForCopies } from './ask-for-copies.js';
import { askForLayers } from './ask-for-layers.js';
import { askForNested } from './ask-for-nested.js';
import { askForPointing } from './ask-for-pointing.js';
import { keepStyles } from './keep-styles.js';
import { showNewcomers } from './newcomers.js';
import { claimRoom } from './room.js';
import { stacking } from './stacking.js';

export { awaitedLayers } from './ask-for-layers.js';

export const neighbours: Plugin = {
  name: 'neighbours',
  layouts: [askForCopies],
  features: [stacking, claimRoom, keepStyles, showNewcomers, askForLayers, askForNested, askForPointing],
};
