import { when } from '../../dom/elements.js';
import type { Feature } from '../../runtime/plugin.js';
import { isAdvancing, movesByItself } from '../shared/playback.js';

/** Lets the page's own animations stop when the carousel does. */
export const playingMark: Feature = {
  precedence: 'last',
  isUsed: movesByItself,
  start(carousel, scope) {
    const mark = scope.createMarker();
    return {
      onChange: () => mark([[carousel.container, { 'data-freighter-playing': when(isAdvancing(carousel)) }]]),
    };
  },
};
