import { windowOf } from '../../dom/elements.js';
import { resolve } from '../../dom/urls.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';
import { targetIn } from '../shared/fragments.js';

/** Keeps the address up to date. Every carousel follows it: see the plugin `pointing`. */
const feature: Feature = {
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

export const hash: Plugin = { name: 'hash', features: [feature] };
