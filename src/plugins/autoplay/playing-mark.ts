import { when } from '../../dom/elements.js';
import type { Feature } from '../../runtime/feature.js';
import { isAdvancing, movesByItself } from '../shared/playback.js';

/** Lets the page's own animations stop when the carousel does. */
export const playingMark: Feature = {
  name: 'data-freighter-playing',
  precedence: 'last',
  isUsed: movesByItself,
  start(carousel, scope) {
    const mark = scope.createMarker();
    return {
      onChange: () => mark([[carousel.container, { 'data-freighter-playing': when(isAdvancing(carousel)) }]]),
    };
  },
};
