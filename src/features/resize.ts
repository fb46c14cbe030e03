import { listen, onAbort } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import type { Updater } from '../engine/updater.js';
import { hasOwnWidths } from '../layouts/choose.js';

/** The updates that wait for the next frame, and whether each needs a full one. */
const resized = new Map<Updater, boolean>();

/** Changing a size at once would make the browser report a resize loop. One callback for all costs one layout. */
function updateNextFrame(updater: Updater, isFull: boolean): void {
  if (!resized.size)
    requestAnimationFrame(() => {
      resized.forEach((needsAll, waiting) => waiting.invalidate(!needsAll));
      resized.clear();
    });
  resized.set(updater, resized.get(updater) || isFull);
}

/** Follows the container's size, and that of items which keep their own widths. */
export const resize: Feature = (carousel) => {
  const { container, frame, stage, updater, signal } = carousel;
  let watchedItems: HTMLElement[] = [];

  const observer = new ResizeObserver((entries) => {
    for (const {
      target,
      contentRect: { width },
    } of entries) {
      // An item with a new width gives no cause to ask again which items the page hides. One with none does.
      if (target !== container) updateNextFrame(updater, !width);
      else if (
        carousel.options?.vertical ||
        Math.abs(width - (frame.isRendered ? frame.box.width : 0)) > 0.02
      )
        updateNextFrame(updater, true);
    }
  });
  observer.observe(container);
  // A media query can hide an item, or the container, without changing the container's width.
  listen(window, 'resize', () => updateNextFrame(updater, true), signal);

  carousel.on('refresh', () => {
    const wanted = hasOwnWidths(carousel.options) ? stage.displayed : [];
    for (const item of watchedItems) if (!wanted.includes(item)) observer.unobserve(item);
    for (const item of wanted)
      if (!watchedItems.includes(item)) observer.observe(item, { box: 'border-box' });
    watchedItems = wanted;
  });
  onAbort(signal, () => observer.disconnect());
};
