import { rootOf, windowOf } from '../../dom/elements.js';
import type { Carousel } from '../../runtime/plugin.js';
import { reveal } from './reveal.js';

export const addressOf = ({ container }: Carousel): Location => windowOf(container).location;

/** The index of the item that is, or holds, an element, or -1. */
export const indexHolding = ({ container, items }: Carousel, element: Element | null): number =>
  container.contains(element) ? items.findIndex((item) => item.contains(element)) : -1;

/** What a fragment such as `#offer` names, if that is in an item. */
export function targetIn(carousel: Carousel, hash: string): Element | undefined {
  const { container } = carousel;
  const fragment = hash.slice(1);
  if (!fragment || !container.isConnected) return undefined;
  const root = rootOf(container);
  const decoded = new URLSearchParams(`id=${fragment}`).get('id') ?? '';
  const target =
    root.getElementById(fragment) ??
    root.getElementById(decoded) ??
    container.querySelector(`a[name="${CSS.escape(decoded)}"]`);
  return target && indexHolding(carousel, target) >= 0 ? target : undefined;
}

/** Brings the item that holds an element into view at once. Tells whether it was out of view. */
export function revealHolderOf(element: Element, carousel: Carousel): boolean {
  const index = indexHolding(carousel, element);
  const item = carousel.items[index];
  if (!item || carousel.shown.includes(item)) return false;
  reveal(carousel, index, 'jump');
  return true;
}
