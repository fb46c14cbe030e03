import { onAbort } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { carousels } from '../engine/registry.js';
import { NEAR_SCREENS } from '../view/frame.js';

/** With up to this many on the page, there is too little to save. */
const FEW_CAROUSELS = 8;

/** On a page of many carousels, one that is far from the screen leaves its waiting items out until it comes near. */
export const farOff: Feature = (carousel) => {
  if (carousels.size <= FEW_CAROUSELS) return;
  const margin = `${NEAR_SCREENS * 100}%`;
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      if (carousel.isFarOff) carousel.updater.invalidate();
      carousel.isFarOff = false;
    },
    { root: document, rootMargin: margin, scrollMargin: margin } as IntersectionObserverInit,
  );
  carousel.isFarOff = true;
  observer.observe(carousel.container);
  onAbort(carousel.signal, () => observer.disconnect());
};
