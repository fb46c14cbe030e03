import { modulo } from '../core/numbers.js';
import { setText } from '../dom/elements.js';
import type { Carousel, Feature } from '../engine/carousel.js';
import { statusText } from '../view/aria.js';
import { addPart } from '../view/overlay.js';
import { pagesOf } from './dots.js';

/** Fills in `{first}`, `{last}`, `{total}`, `{page}` and `{pages}`. */
export function statusOf(carousel: Carousel, pattern: string, fill: typeof statusText): string {
  const { index, visible, total } = carousel.detail;
  const end = index + Math.min(visible, total);
  const last = carousel.layout.course.isRing ? modulo(end - 1, total) + 1 : Math.min(end, total);
  return fill(pattern, { first: total && index + 1, last, total, ...pagesOf(carousel) });
}

/** Tells screen readers where a move leads, unless the carousel made it by itself. */
export const announce: Feature = (carousel) => {
  const region = addPart(carousel.overlay.layer, 'div');
  region.setAttribute('aria-live', 'polite');
  carousel.on('move', (cause) => {
    const isSilent = cause === 'automatic' || cause === 'jump';
    setText(region, isSilent ? '' : statusOf(carousel, carousel.options.labels.status, statusText));
  });
};
