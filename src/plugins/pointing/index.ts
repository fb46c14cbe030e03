import type { Plugin } from '../../runtime/plugin.js';
import { followEditor, hearEditor } from './editors.js';
import { followPointing, startAtTarget } from './pointed-at.js';

export const pointing: Plugin = {
  name: 'pointing',
  features: [startAtTarget, followEditor],
  pageFeatures: [followPointing, hearEditor],
};
