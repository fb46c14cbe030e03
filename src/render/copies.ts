// The code that makes copies is a plugin, which only a short ring needs.
import { isElement } from '../dom/elements.js';
import { COPY } from '../dom/marks.js';
import type { Placement } from './row.js';

export const isInCopy = (node: Node): boolean =>
  Boolean((isElement(node) ? node : node.parentElement)?.closest(COPY));

/** Keeps the copies that fill the view of a short ring. */
export interface Copier {
  /** Whether the items may have changed since their copies were made. */
  isInDoubt: boolean;
  /** Gives each placement its element: the item itself, or a copy. Copies that are no longer needed are removed. */
  supply(items: readonly HTMLElement[], placements: Placement[]): (Placement & { element: HTMLElement })[];
}
