import { ancestorsOf } from '../dom/elements.js';
import type { Contents } from '../render/items.js';

/** The containers of the running carousels. */
export const containers = new WeakSet<Element>();

/**
 * Whether another carousel's container stands between this one and its items, so that both have come to one grid.
 * A carousel inside an item is no such case.
 */
export function sharesGrid(container: Element, { rowElement, wrappers }: Contents): boolean {
  const path = rowElement === container ? wrappers : [rowElement, ...ancestorsOf(rowElement), ...wrappers];
  return path.some(
    (element) => element !== container && containers.has(element) && container.contains(element),
  );
}
