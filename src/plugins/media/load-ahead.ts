import { allFrom } from '../../dom/elements.js';
import { modulo, range } from '../../model/numbers.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { watchOnScreen } from '../shared/visibility.js';

/** The items that one step either way would bring into view, whole or in part. */
function itemsOneStepAway(carousel: Carousel): HTMLElement[] {
  const { items, view, stride } = carousel;
  const { course, itemsPerSlot } = carousel.row;
  const length = Math.min(view[1] - view[0] + 1, course.total);
  return [stride, -stride]
    .map((step) => view[0] + carousel.movement.distanceFor(step))
    .flatMap((first) => range(first, first + length))
    .map((slot) => (course.isRing ? modulo(slot, course.total) : slot))
    .flatMap((slot) => (slot < 0 ? [] : items.slice(slot * itemsPerSlot, (slot + 1) * itemsPerSlot)));
}

const AUTO_SIZES = '[sizes^=auto i]';

/** `sizes="auto"` holds only for a lazy image. So a stand-in that is told the width fetches the same file. */
function fetchByStandIn(image: HTMLImageElement): void {
  const standIn = (image.closest('picture') ?? image).cloneNode(true) as HTMLElement;
  for (const part of allFrom(standIn, 'source,img')) {
    for (const name of ['onload', 'onerror']) part.removeAttribute(name);
    if (part.matches(`${AUTO_SIZES},source:not([sizes])`))
      part.setAttribute('sizes', `${image.clientWidth}px`);
    part.removeAttribute('loading');
  }
}

/** Browsers do not fetch a lazy image while it is parked. So the next page's are made eager. */
export const loadAhead: Feature = {
  start(carousel, scope) {
    const { container } = carousel;
    const allImages = container.getElementsByTagName('img');
    const madeEager = new Set<HTMLImageElement>();
    const fetched = new WeakSet<HTMLImageElement>();
    /** Unknown until there is a lazy image. Far down the page, lazy is still right. */
    let isOnScreen: boolean | undefined;

    function hasten(): void {
      // In a long list, looking for any image at all would cost more than the rest.
      if (carousel.items.length <= SHORT_LIST && !allImages[0]) return;
      const images = itemsOneStepAway(carousel).flatMap((item) =>
        allFrom<HTMLImageElement>(item, 'img[loading=lazy]'),
      );
      if (images.length && isOnScreen === undefined) {
        isOnScreen = false;
        watchOnScreen(container, scope, (isNow) => {
          isOnScreen = isNow;
          if (isNow) hasten();
        });
      }
      for (const image of isOnScreen ? images : []) {
        if (!image.matches(AUTO_SIZES)) {
          madeEager.add(image);
          image.loading = 'eager';
        } else if (!fetched.has(image) && image.clientWidth) {
          fetched.add(image);
          fetchByStandIn(image);
        }
      }
    }

    function restore(image: HTMLImageElement): void {
      madeEager.delete(image);
      image.loading = 'lazy';
    }
    scope.onEnd(() => madeEager.forEach(restore));

    return {
      onChange({ view, items }) {
        if (items) for (const image of madeEager) if (!container.contains(image)) restore(image);
        if (view) hasten();
      },
    };
  },
};
