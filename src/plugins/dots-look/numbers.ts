import { addPart } from '../../render/parts.js';
import type { Carousel } from '../../runtime/plugin.js';
import { pagesOf } from '../shared/status.js';

/** Writes "3 / 9" in `holder`, or nothing where there would be no dots. */
export function drawNumbers(carousel: Carousel, holder: HTMLElement): void {
  const { page, pages } = pagesOf(carousel);
  const text = pages > 1 && carousel.options.scrollable ? `${page} / ${pages}` : '';
  if (holder.textContent === text) return;
  holder.replaceChildren();
  if (!text) return;
  const fraction = addPart(holder, 'span');
  // As wide on every page, so that arrows beside it stay under the pointer.
  fraction.style.minWidth = `${2 * String(pages).length + 2}ch`;
  addPart(fraction, 'b', 'current').append(String(page));
  fraction.append(` / ${pages}`);
}
