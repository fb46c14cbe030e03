import { isInCopy } from '../view/copies.js';
import { PROBE } from '../view/state.js';
import type { Carousel } from './carousel.js';

/** `list`: items have only come, gone or changed order. `all`: options, hiding or direction may have changed too. */
export type Staleness = 'list' | 'all';

/** What a mutation in or above a carousel makes stale, if anything. */
export function stalenessAfter(
  { container, contents: { items, wrappers }, settings, stage }: Carousel,
  { target, attributeName }: MutationRecord,
): Staleness | undefined {
  // Scripts that decorate every new element would have us replace their copy for ever.
  if (attributeName === PROBE || (stage.hasCopies && isInCopy(target))) return undefined;
  if (target !== container && target.contains(container)) {
    // Pages animate `style` on every frame, and an outer carousel's marks mean nothing to this one.
    return /^(style|data-freighter-)/.test(attributeName as string) ? undefined : 'all';
  }

  const isHolder = (node: Node | null): boolean =>
    node === container || wrappers.includes(node as HTMLElement);
  // A paragraph may be an editor's debris or hold several pictures, so what is in it matters too.
  if (isHolder(target.parentNode) && (attributeName || target.nodeName === 'P')) return 'all';
  // Copies follow their items' contents, and a lone child or a selector may yet turn out to hold items.
  const looksDeep = stage.hasCopies || items.length < 2 || (settings.given.items && !attributeName);
  if (!isHolder(target) && !looksDeep) return undefined;
  return attributeName ? 'all' : 'list';
}
