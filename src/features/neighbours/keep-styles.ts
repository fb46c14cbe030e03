import { rootOf } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';
import { carousels } from '../../engine/registry.js';
import { adoptPageStyles } from '../../view/sheets.js';

let observer: ResizeObserver | undefined;

function restoreStyles(): void {
  new Set([...carousels.values()].map(({ container }) => rootOf(container))).forEach(adoptPageStyles);
}

/** Changing a size at once would make the browser report a resize loop. */
const restoreSoon = (): number => setTimeout(restoreStyles);

/**
 * A page that assigns `adoptedStyleSheets` drops our sheet, and no event tells of that. The controls then lose
 * their size, even where the page gives the container a fixed one.
 */
export const keepStyles: Feature = {
  name: 'keeping its styles',
  start({ controls: { layer } }, scope) {
    observer ??= new ResizeObserver(restoreSoon);
    observer.observe(layer);
    scope.onEnd(() => (carousels.size ? observer?.unobserve(layer) : observer?.disconnect()));
  },
};
