import { clamp } from '../core/numbers.js';
import { pageAt, pageCount } from '../core/wrapping.js';
import { setAttribute } from '../dom/elements.js';
import type { Carousel, Feature } from '../engine/carousel.js';
import { fillIn } from '../options/text.js';
import { addPart, partNames } from '../view/overlay.js';

/** Twelve dots of 24 px fit the narrowest phone. */
const MOST_DOTS = 12;

/** The present page, counted from 1, and how many there are. */
export function pagesOf({ layout: { course }, stride, position }: Carousel): { page: number; pages: number } {
  return { page: pageAt(course, stride, position) + 1, pages: pageCount(course, stride) };
}

/** Fills `holder` with a dot for each page, or with `most` dots around the present one. */
export function drawDots(carousel: Carousel, holder: Element, most: number): void {
  const { page, pages } = pagesOf(carousel);
  const count = pages > 1 && carousel.options.scrollable ? Math.min(pages, most) : 0;
  const first = clamp(page - (count >> 1), 1, pages - count + 1);
  const { children } = holder;
  const losesFocus = [...children].slice(count).some((dot) => dot.matches(':focus'));
  if (losesFocus) (children[count - 1] as HTMLElement | undefined)?.focus();
  while (children.length > count) holder.lastChild?.remove();
  while (children.length < count) addPart(holder, 'button');

  const label = carousel.options.labels.page;
  ([...children] as HTMLElement[]).forEach((dot, offset) => {
    const number = first + offset;
    setAttribute(dot, 'part', partNames('dot', number === page && 'current'));
    setAttribute(dot, 'class', (offset ? offset === count - 1 && number < pages : number > 1) && 'more');
    setAttribute(dot, 'aria-current', number === page && 'true');
    setAttribute(
      dot,
      'aria-label',
      fillIn(label.includes('{') ? label : `${label} {page}`, { page: number, n: number, pages }),
    );
    dot.onclick = (): void => {
      carousel.goTo((number - 1) * carousel.stride, 'visitor');
      // The window may have moved under the focus.
      if (dot.matches(':focus')) holder.querySelector<HTMLElement>('[aria-current]')?.focus();
    };
  });
}

export const dots: Feature = (carousel) => {
  let holder: HTMLElement | undefined;
  carousel.on('refresh', () => {
    const { options, frame } = carousel;
    if (options.dots) holder ??= addPart(carousel.overlay.layer, 'div', 'dots');
    if (!holder) return;
    const room = options.vertical ? frame.box.height : frame.box.width;
    drawDots(carousel, holder, options.dots ? clamp(Math.floor(room / 24), 3, MOST_DOTS) : 0);
    setAttribute(holder, 'hidden', !holder.firstChild && '');
  });
};
