import { rootOf } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';
import { carousels } from '../../engine/registry.js';
import { adoptPageStyles } from '../../view/sheets.js';

let observer: ResizeObserver | undefined;

function restoreStyles(): void {
  new Set([...carousels.values()].map(({ container }) => rootOf(container))).forEach(adoptPageStyles);
}

/**
 * A page that assigns `adoptedStyleSheets` drops our sheet, and no event tells of that. The controls then lose
 * their size, even where the page gives the container a fixed one.
 */
export const keepStyles: Feature = {
  name: 'keeping its styles',
  start({ controls: { layer } }, scope) {
    // Changing a size at once would make the browser report a resize loop.
    observer ??= new ResizeObserver(() => setTimeout(restoreStyles));
    observer.observe(layer);
    scope.onEnd(() => observer?.unobserve(layer));
  },
};
