import { listen, originOf } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { emit } from '../events.js';
import { isActivationKey, itemOf } from './toolkit.js';

export const itemClick: Feature = (carousel) => {
  const { container, signal } = carousel;
  listen(
    container,
    'click',
    (event) => {
      const item = itemOf(carousel, event);
      if (item)
        emit(container, 'itemclick', {
          item,
          index: carousel.items.indexOf(item),
          target: event.target as Element,
        });
    },
    signal,
  );

  // An item that opens a dialog or selects a picture works from the keyboard too.
  listen(
    container,
    'keydown',
    (event) => {
      const item = itemOf(carousel, event);
      if (item !== originOf(event) || !isActivationKey(event) || item.matches('a[href],button,input')) return;
      if (!carousel.options.lightbox && !carousel.options.thumbnailsFor) return;
      event.preventDefault();
      item.click();
    },
    signal,
  );
};
