import type { Plugin } from '../../runtime/plugin.js';
import { followPointing, startAtTarget } from './pointed-at.js';

export const pointing: Plugin = {
  name: 'pointing',
  features: [startAtTarget],
  pageFeatures: [followPointing],
};
