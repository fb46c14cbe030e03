import { emit } from '../../runtime/events.js';
import type { Feature } from '../../runtime/plugin.js';
import { itemOf } from '../shared/gestures.js';

/** Sends `freighter:itemclick`. */
export const itemClick: Feature = {
  start(carousel, scope) {
    const { container } = carousel;
    scope.listen(container, 'click', (event) => {
      const item = itemOf(carousel, event);
      const target = event.target as Element;
      if (item) emit(container, 'itemclick', { item, index: carousel.items.indexOf(item), target });
    });
  },
};
