import type { Carousel } from '../../runtime/carousel.js';

/** A look that keeps a button for each page. */
export interface Look {
  /** How many buttons it shows in this many px. */
  countIn: (room: number, carousel: Carousel) => number;
  /** Gives a page's button what it shows. `others` are the contents of the buttons as they were, to be used again. */
  dress?: (button: HTMLElement, page: PageOfItems, others: Element[]) => void;
}

export interface PageOfItems {
  /** Counted from 1. */
  number: number;
  items: readonly HTMLElement[];
}

/** The items that a page's button leads to, as far as the next page's. */
export function pageOf({ items, stride, row }: Carousel, number: number): PageOfItems {
  const first = Math.min((number - 1) * stride, row.course.lastPosition * row.itemsPerSlot);
  return { number, items: items.slice(first, first + stride) };
}

/** Whether the dots stand in a column, along a vertical row. */
export const isColumn = ({ row, controls }: Carousel): boolean => row.axis.y !== 0 && !controls.isBelow;
