import { listen, originOf, rootOf } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { whileUsed } from './toolkit.js';

export const hash: Feature = (carousel) => {
  const { container } = carousel;
  /** Whether the address is still to be answered: its item may not have arrived yet. */
  let isPending = true;
  let written = '';

  /** The item that is, or holds, what the address names. */
  function namedIndex(): number {
    const root = rootOf(container);
    const fragment = location.hash.slice(1);
    const target =
      root.getElementById?.(fragment) ??
      root.getElementById?.(new URLSearchParams(`id=${fragment}`).get('id') as string);
    return container.contains(target ?? null)
      ? carousel.items.findIndex((item) => item.contains(target))
      : -1;
  }

  function answer(cause: 'automatic' | 'jump'): void {
    const index = namedIndex();
    isPending = index < 0;
    if (isPending) return;
    carousel.goTo(index, cause);
    // The browser cannot scroll to an item that was not displayed.
    container.scrollIntoView({ block: 'nearest' });
  }

  whileUsed(
    carousel,
    (options) => options.hash,
    (signal) => {
      const answerLink = (): void => answer('automatic');
      listen(window, 'hashchange', answerLink, signal);
      // A link to the fragment that is already in the address sends no `hashchange`.
      listen(
        document,
        'click',
        (event) => originOf(event).closest?.('a')?.href === location.href && answerLink(),
        signal,
      );
    },
  );

  carousel.on('update', () => {
    if (carousel.options.hash && isPending && carousel.isReady && !carousel.hasMoved) answer('jump');
  });

  carousel.on('move', (cause) => {
    if (!carousel.options.hash || cause === 'automatic' || cause === 'jump') return;
    // Someone else's fragment stays. Ours may name an item that has since gone.
    if (location.hash && location.hash !== written && namedIndex() < 0) return;
    const address = new URL(location.href);
    address.hash = carousel.items[carousel.position]?.id ?? '';
    written = address.hash;
    try {
      history.replaceState(history.state, '', address);
    } catch {
      // Safari limits how often this may be called, and a sandboxed frame may not call it at all.
    }
  });
};
