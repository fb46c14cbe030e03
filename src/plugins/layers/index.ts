import type { Plugin } from '../../runtime/plugin.js';
import { hearLayers, reachingOut } from './reaching-out.js';

export const layers: Plugin = { name: 'layers', features: [reachingOut], pageFeatures: [hearLayers] };
