import { resolve } from '../../content/urls.js';
import { windowOf } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';
import { targetIn } from '../../kit/fragments.js';

/** Keeps the address up to date. Every carousel follows it: see neighbours/pointed-at.ts. */
export const hash: Feature = {
  name: 'writing the address',
  isUsed: (options) => options.hash,
  start(carousel) {
    const { location, history } = windowOf(carousel.container);
    let written = '';

    return {
      onMove(cause) {
        if (cause === 'automatic' || cause === 'jump') return;
        // Someone else's fragment stays. Ours may name an item that has since gone.
        if (location.hash && location.hash !== written && !targetIn(carousel, location.hash)) return;
        const address = resolve(location.href);
        address.hash = carousel.items[carousel.position]?.id ?? '';
        written = address.hash;
        try {
          history.replaceState(history.state, '', address.href);
        } catch {
          // Safari limits how often this may be called, and a sandboxed frame may not call it at all.
        }
      },
    };
  },
};
