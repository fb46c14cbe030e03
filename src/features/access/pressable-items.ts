import { isActivationKey, originOf } from '../../dom/events.js';
import type { Feature } from '../../engine/feature.js';
import { itemOf } from '../../kit/gestures.js';

/** An item that opens a dialog or selects a picture works from the keyboard too. */
export const pressableItems: Feature = {
  name: 'pressing items',
  isUsed: ({ lightbox, thumbnailsFor }) => lightbox || thumbnailsFor !== '',
  start(carousel, scope) {
    scope.listen(carousel.container, 'keydown', (event) => {
      const item = itemOf(carousel, event);
      if (item !== originOf(event) || !isActivationKey(event) || item.matches('a[href],button,input')) return;
      event.preventDefault();
      item.click();
    });
    return { itemMarks: () => ({ tabindex: '0' }) };
  },
};
