import { rootOf } from '../../dom/elements.js';
import { contentSizes } from '../../dom/shared-observers.js';
import { adoptPageStyles } from '../../render/sheets.js';
import type { Feature } from '../../runtime/plugin.js';
import { carousels } from '../../runtime/registry.js';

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
  start({ controls: { layer } }, scope) {
    contentSizes.add(layer, restoreSoon);
    scope.onEnd(() => contentSizes.remove(layer, restoreSoon));
  },
};
