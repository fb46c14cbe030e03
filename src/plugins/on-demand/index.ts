import type { Plugin } from '../../runtime/plugin.js';
import { askForCopies } from './ask-for-copies.js';
import { askForPlugins, askForSurroundings } from './ask-for-plugins.js';

export const onDemand: Plugin = {
  name: 'onDemand',
  layouts: [askForCopies],
  features: [askForPlugins, askForSurroundings],
};
