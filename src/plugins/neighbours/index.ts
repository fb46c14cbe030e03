import type { Plugin } from '../../runtime/plugin.js';
import { keepStyles } from './keep-styles.js';
import { showNewcomers } from './newcomers.js';
import { claimRoom } from './room.js';

export const neighbours: Plugin = {
  name: 'neighbours',
  features: [claimRoom, keepStyles, showNewcomers],
};
