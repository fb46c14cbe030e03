import { allFrom, windowOf } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';

/** AOS keeps the places that it once measured, until the window is resized. */
const AWAITS_AOS = '.aos-init:not(.aos-animate)';

/** Lazy loaders and reveal-on-scroll scripts look for what has come into view only when something scrolls. */
export const showNewcomers: Feature = {
  name: 'telling other scripts',
  start(carousel) {
    const { container } = carousel;
    const seen = new WeakSet<Element>();
    let hasBegun = false;

    return {
      onChange({ motion, items }) {
        if (!(motion || items) || carousel.isMoving) return;
        const { shown } = carousel;
        // Each item is told of once, since a page may close its menus at every scroll.
        const hasNewcomers = hasBegun && shown.some((item) => !seen.has(item));
        for (const item of shown) seen.add(item);
        hasBegun = true;
        if (hasNewcomers) container.dispatchEvent(new Event('scroll', { bubbles: true, composed: true }));
        if (shown.some((item) => allFrom(item, AWAITS_AOS).length))
          windowOf(container).dispatchEvent(new Event('resize'));
      },
    };
  },
};
