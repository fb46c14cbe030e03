import { listen, onAbort } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { hasOwnWidths } from '../layouts/choose.js';

/** Follows the container's size, and that of items which keep their own widths. */
export const resize: Feature = (carousel) => {
  const { container, frame, stage, signal } = carousel;
  let watchedItems: HTMLElement[] = [];
  let request = 0;

  const observer = new ResizeObserver((entries) => {
    const hasChanged = entries.some(
      ({ target, contentRect: { width } }) =>
        target !== container ||
        carousel.options?.vertical ||
        Math.abs(width - (frame.isRendered ? frame.box.width : 0)) > 0.02,
    );
    if (!hasChanged) return;
    // Changing a size in here would make the browser report a resize loop to the page.
    cancelAnimationFrame(request);
    request = requestAnimationFrame(() => carousel.updater.invalidate());
  });
  observer.observe(container);
  // A media query can hide an item, or the container, without changing the container's width.
  listen(window, 'resize', () => carousel.updater.invalidate(), signal);

  carousel.on('refresh', () => {
    const wanted = hasOwnWidths(carousel.options) ? stage.displayed : [];
    for (const item of watchedItems) if (!wanted.includes(item)) observer.unobserve(item);
    for (const item of wanted)
      if (!watchedItems.includes(item)) observer.observe(item, { box: 'border-box' });
    watchedItems = wanted;
  });
  onAbort(signal, () => {
    observer.disconnect();
    cancelAnimationFrame(request);
  });
};
