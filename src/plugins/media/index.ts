import type { Plugin } from '../../runtime/plugin.js';
import { holdWhileInUse } from './in-use.js';
import { loadAhead } from './load-ahead.js';
import { pauseMedia } from './pause-media.js';

export const media: Plugin = {
  name: 'media',
  onlyListens: true,
  features: [loadAhead, pauseMedia, holdWhileInUse],
};
