import { setAttribute, when } from '../../dom/elements.js';
import { hasModifier } from '../../dom/events.js';
import { clamp, modulo } from '../../model/numbers.js';
import { fillIn } from '../../options/text.js';
import { addPart, partNames } from '../../render/parts.js';
import { acrossAxis } from '../../render/row.js';
import type { Carousel } from '../../runtime/plugin.js';
import { markLanguage } from '../shared/labels.js';
import { pagesOf } from '../shared/status.js';

/** The page that a key leads to from this one, if any. Dots lie across, or down along a vertical row. */
function pageForKey({ row, box }: Carousel, key: string, from: number, pages: number): number | undefined {
  if (key === 'Home') return 1;
  if (key === 'End') return pages;
  const side = [...acrossAxis(box.isRtl).arrowKeys, ...row.axis.arrowKeys].indexOf(key);
  if (side < 0) return undefined;
  const next = from + (side % 2 ? 1 : -1);
  return row.course.method === 'none' ? clamp(next, 1, pages) : modulo(next - 1, pages) + 1;
}

function resize(holder: Element, count: number): HTMLElement[] {
  const dots = [...holder.children] as HTMLElement[];
  const surplus = dots.splice(count);
  if (surplus.some((dot) => dot.matches(':focus'))) dots.at(-1)?.focus();
  for (const dot of surplus) dot.remove();
  while (dots.length < count) dots.push(addPart(holder, 'button'));
  return dots;
}

/**
 * Fills `holder` with a button for each page, or with `most` around the present one. They are one Tab stop.
 * Gives the page of the first.
 */
export function drawButtons(carousel: Carousel, holder: HTMLElement, most: number): number {
  const { page, pages } = pagesOf(carousel);
  const count = pages > 1 && carousel.options.scrollable ? Math.min(pages, most) : 0;
  const first = clamp(page - Math.floor(count / 2), 1, pages - count + 1);
  const last = first + count - 1;
  const label = carousel.options.labels.page;
  const pattern = label.includes('{') ? label : `${label} {page}`;

  function choose(number: number): void {
    const hadFocus = holder.matches(':focus-within');
    carousel.movement.goTo((number - 1) * carousel.stride, 'visitor');
    if (hadFocus) holder.querySelector<HTMLElement>('[aria-current]')?.focus();
  }

  markLanguage(holder, carousel, 'page');
  holder.onkeydown = (event): void => {
    const wanted = pageForKey(carousel, event.key, page, pages);
    if (!wanted || hasModifier(event)) return;
    event.preventDefault();
    choose(wanted);
  };
  resize(holder, count).forEach((dot, offset) => {
    const number = first + offset;
    const hasMoreBeyond = (number === first && first > 1) || (number === last && last < pages);
    setAttribute(dot, 'part', partNames('dot', when(number === page, 'current')));
    setAttribute(dot, 'class', when(hasMoreBeyond, 'more'));
    setAttribute(dot, 'aria-current', when(number === page, 'true'));
    setAttribute(dot, 'tabindex', when(number !== page, '-1'));
    setAttribute(dot, 'aria-label', fillIn(pattern, { page: number, n: number, pages }));
    dot.onclick = (): void => choose(number);
  });
  return first;
}

/** What draws a carousel's dots in another look, if anything does. */
export const looks = new WeakMap<Carousel, (holder: HTMLElement, room?: number) => void>();

/** `room` is the px that they may take, unless they can wrap. */
export function drawDots(carousel: Carousel, holder: HTMLElement, most: number, room?: number): void {
  const drawLook = looks.get(carousel);
  if (drawLook) drawLook(holder, room);
  else drawButtons(carousel, holder, most);
}
