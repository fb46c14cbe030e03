import { clamp } from '../core/numbers.js';
import { setAttribute, when } from '../dom/elements.js';
import type { Carousel } from '../engine/carousel.js';
import { fillIn } from '../options/text.js';
import { addPart, partNames } from '../view/parts.js';
import { pagesOf } from './status.js';

function resize(holder: Element, count: number): HTMLElement[] {
  const dots = [...holder.children] as HTMLElement[];
  const surplus = dots.splice(count);
  if (surplus.some((dot) => dot.matches(':focus'))) dots.at(-1)?.focus();
  for (const dot of surplus) dot.remove();
  while (dots.length < count) dots.push(addPart(holder, 'button'));
  return dots;
}

/** Fills `holder` with a dot for each page, or with `most` dots around the present one. */
export function drawDots(carousel: Carousel, holder: Element, most: number): void {
  const { page, pages } = pagesOf(carousel);
  const count = pages > 1 && carousel.options.scrollable ? Math.min(pages, most) : 0;
  const first = clamp(page - Math.floor(count / 2), 1, pages - count + 1);
  const last = first + count - 1;
  const label = carousel.options.labels.page;
  const pattern = label.includes('{') ? label : `${label} {page}`;

  resize(holder, count).forEach((dot, offset) => {
    const number = first + offset;
    const hasMoreBeyond = (number === first && first > 1) || (number === last && last < pages);
    setAttribute(dot, 'part', partNames('dot', when(number === page, 'current')));
    setAttribute(dot, 'class', when(hasMoreBeyond, 'more'));
    setAttribute(dot, 'aria-current', when(number === page, 'true'));
    setAttribute(dot, 'aria-label', fillIn(pattern, { page: number, n: number, pages }));
    dot.onclick = (): void => {
      carousel.goTo((number - 1) * carousel.stride, 'visitor');
      // The window may have moved under the focus.
      if (dot.matches(':focus')) holder.querySelector<HTMLElement>('[aria-current]')?.focus();
    };
  });
}
