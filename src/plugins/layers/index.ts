import type { Plugin } from '../../runtime/plugin.js';
import { waitWhileCovered } from './covered.js';
import { hearLayers, reachingOut } from './reaching-out.js';

export const layers: Plugin = {
  name: 'layers',
  features: [reachingOut, waitWhileCovered],
  pageFeatures: [hearLayers],
};
