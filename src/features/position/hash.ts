import { rootOf } from '../../dom/elements.js';
import { originOf } from '../../dom/events.js';
import type { Carousel } from '../../engine/carousel.js';
import type { Feature } from '../../engine/feature.js';

/** The index of the item that is, or holds, what the address names, or -1. */
function namedIndex({ container, items }: Carousel): number {
  const root = rootOf(container);
  const fragment = location.hash.slice(1);
  const decoded = new URLSearchParams(`id=${fragment}`).get('id') ?? '';
  const target = container.isConnected
    ? (root.getElementById(fragment) ?? root.getElementById(decoded))
    : null;
  return container.contains(target) ? items.findIndex((item) => item.contains(target)) : -1;
}

/** Shows the item that the address names, and keeps the address up to date. */
export const hash: Feature = {
  name: 'following the address',
  isUsed: (options) => options.hash,
  start(carousel, scope) {
    /** Whether the address is still to be answered: its item may not have arrived yet. */
    let isPending = true;
    let written = '';

    function answer(cause: 'automatic' | 'jump'): void {
      const index = namedIndex(carousel);
      isPending = index < 0;
      if (isPending) return;
      carousel.goTo(index, cause);
      // The browser cannot scroll to an item that was not displayed.
      carousel.container.scrollIntoView({ block: 'nearest' });
    }
    scope.listen(window, 'hashchange', () => answer('automatic'));
    // A link to the fragment that is already in the address sends no `hashchange`.
    scope.listen(document, 'click', (event) => {
      if (originOf(event).closest?.('a')?.href === location.href) answer('automatic');
    });

    return {
      onChange({ view }) {
        if (view && isPending && carousel.isReady && !carousel.hasMoved) answer('jump');
      },
      onMove(cause) {
        if (cause === 'automatic' || cause === 'jump') return;
        // Someone else's fragment stays. Ours may name an item that has since gone.
        if (location.hash && location.hash !== written && namedIndex(carousel) < 0) return;
        const address = new URL(location.href);
        address.hash = carousel.items[carousel.position]?.id ?? '';
        written = address.hash;
        try {
          history.replaceState(history.state, '', address);
        } catch {
          // Safari limits how often this may be called, and a sandboxed frame may not call it at all.
        }
      },
    };
  },
};
