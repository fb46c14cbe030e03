import { allFrom, windowOf } from '../../dom/elements.js';
import type { Feature } from '../../runtime/feature.js';
import type { Plugin } from '../../runtime/plugin.js';

/** What AOS, which marks the body when it starts, and ScrollReveal have yet to show. */
const UNREVEALED = '[data-aos-easing] .aos-init:not(.aos-animate),[data-sr-id][style*="opacity: 0"]';

/** Both keep the places that they once measured, until the window is resized. */
const feature: Feature = {
  name: 'revealing items',
  start: (carousel) => ({
    onChange({ motion, items }) {
      const { container, isMoving, shown } = carousel;
      if (!(motion || items) || isMoving) return;
      if (shown.some((item) => allFrom(item, UNREVEALED).length))
        windowOf(container).dispatchEvent(new CustomEvent('resize'));
    },
  }),
};

export const reveals: Plugin = { name: 'reveals', features: [feature] };
