import { modulo, range } from '../core/numbers.js';
import { allFrom, onAbort } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { SHORT_LIST } from '../view/state.js';
import { watchOnScreen } from './toolkit.js';

/** Silences what leaves the view. */
export const pauseMedia: Feature = (carousel) => {
  let wasShown: HTMLElement[] = [];
  carousel.on('refresh', () => {
    const { shown } = carousel.stage;
    const left = wasShown.filter((item) => !shown.includes(item));
    for (const media of left.flatMap((item) => allFrom<HTMLMediaElement>(item, 'video,audio')))
      if (!media.muted) media.pause();
    wasShown = shown;
  });
};

/** Browsers do not fetch a lazy image while it is clipped, however near it is. So the next page's are made eager. */
export const loadAhead: Feature = (carousel) => {
  const { container, signal } = carousel;
  const allImages = container.getElementsByTagName('img');
  const madeEager = new Set<HTMLImageElement>();
  let isOnScreen: boolean | undefined;

  function hasten(): void {
    // In a long list, looking for any image at all would cost more than the rest.
    if (carousel.items.length <= SHORT_LIST && !allImages[0]) return;
    const {
      items,
      position,
      detail: { visible },
    } = carousel;
    const pageStarts = items.length
      ? [1, -1].map((direction) => position + carousel.distanceFor(direction * carousel.stride))
      : [];
    const images = pageStarts
      .flatMap((start) => range(start, start + Math.min(visible + 1, items.length)))
      .filter((slot) => carousel.layout.course.isRing || slot < items.length)
      .flatMap((slot) =>
        allFrom<HTMLImageElement>(items[modulo(slot, items.length)] as HTMLElement, 'img[loading=lazy]'),
      );
    if (images.length && isOnScreen === undefined) {
      // Far down the page, lazy is still right.
      isOnScreen = false;
      watchOnScreen(container, signal, (isNow) => (isOnScreen = isNow) && hasten());
    }
    for (const image of isOnScreen ? images : []) {
      madeEager.add(image);
      image.loading = 'eager';
    }
  }

  function restore(image: HTMLImageElement): void {
    madeEager.delete(image);
    image.loading = 'lazy';
  }

  carousel.on('refresh', hasten);
  carousel.on('update', () => madeEager.forEach((image) => container.contains(image) || restore(image)));
  onAbort(signal, () => madeEager.forEach(restore));
};
