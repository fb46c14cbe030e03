import { modulo } from '../../model/numbers.js';
import { pageAt, pageCount } from '../../model/wrapping.js';
import { fillIn } from '../../options/text.js';
import type { Carousel } from '../../runtime/plugin.js';

/** What a status pattern can name. All count from 1. */
export type Status = Record<'first' | 'last' | 'total' | 'page' | 'pages', number>;

export function pagesOf({
  row: { course, itemsPerSlot },
  stride,
  position,
}: Carousel): Pick<Status, 'page' | 'pages'> {
  const step = stride / itemsPerSlot;
  return { page: pageAt(course, step, position / itemsPerSlot) + 1, pages: pageCount(course, step) };
}

export function statusOf(carousel: Carousel): Status {
  const { course, itemsPerSlot } = carousel.row;
  const total = carousel.items.length;
  const [start, end] = carousel.view;
  const firstSlot = course.isRing ? modulo(start, course.total) : Math.max(0, start);
  const lastSlot = course.isRing ? modulo(Math.min(end, start + course.total) - 1, course.total) : end - 1;
  return {
    first: Math.min(firstSlot * itemsPerSlot + 1, total),
    last: Math.min((lastSlot + 1) * itemsPerSlot, total),
    total,
    ...pagesOf(carousel),
  };
}

/** "4–6 of 9", or "4 of 9" for a single item. */
export const statusText = (pattern: string, values: Pick<Status, 'first' | 'last' | 'total'>): string =>
  fillIn(values.first === values.last ? pattern.replace(/{first}[^{]*{last}/, '{first}') : pattern, values);
