import { allFrom, windowOf } from '../../dom/elements.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';

/** What AOS, which marks the body when it starts, ScrollReveal and WOW have yet to show. */
const UNREVEALED =
  '[data-aos-easing] .aos-init:not(.aos-animate),[data-sr-id][style*="opacity: 0"],.wow[style*="visibility: hidden"]';

/** They look again when the window is resized. Told as a move begins, they show an item while it slides in. */
const feature: Feature = {
  start: (carousel) => ({
    onChange({ motion, items }) {
      const { container, shown } = carousel;
      if (!(motion || items) || carousel.motion.kind === 'held') return;
      if (shown.some((item) => allFrom(item, UNREVEALED).length))
        windowOf(container).dispatchEvent(new CustomEvent('resize'));
    },
  }),
};

export const reveals: Plugin = { name: 'reveals', onlyListens: true, features: [feature] };
