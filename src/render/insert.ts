import { LIST } from '../dom/elements.js';
import type { Contents } from './items.js';

/** Puts new items among the present ones, reading `index` as `splice` does. */
export function insertItems(
  { rowElement, items, wrappers }: Contents,
  added: Element[],
  index: number,
): void {
  const fragment = new DocumentFragment();
  const moving = new Set(added);
  const follower = items.slice(index).find((item) => !moving.has(item));
  const last = items.findLast((item) => !moving.has(item));
  for (const item of added) fragment.append(item);
  if (follower) follower.before(fragment);
  else if (last) last.after(fragment);
  else (wrappers.find((wrapper) => wrapper.matches(LIST)) ?? rowElement).append(fragment);
}
