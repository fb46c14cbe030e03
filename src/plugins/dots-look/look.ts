import type { Carousel } from '../../runtime/plugin.js';

/** A look that keeps a button for each page. */
export interface Look {
  /** How many buttons it shows in this many px. */
  countIn: (room: number, carousel: Carousel) => number;
  /** How many it can squeeze into this many px, if that is more. */
  mostIn?: (room: number) => number;
  /** Whether its styles for small buttons apply. */
  areSmall?: (room: number, carousel: Carousel) => boolean;
  /** Gives a page's button what it shows. `spare` are the pictures that the buttons had, to be used again. */
  dress?: (button: HTMLElement, page: PageOfItems, spare: Element[]) => void;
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
