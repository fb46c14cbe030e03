// Shopify's theme editor tells the page which block its user has selected.
import { originOf } from '../../dom/events.js';
import type { Carousel, Feature, PageFeature } from '../../runtime/plugin.js';
import { carousels } from '../../runtime/registry.js';
import { indexHolding, revealHolderOf } from '../shared/fragments.js';
import { hold } from '../shared/playback.js';

let selected: WeakRef<Element> | undefined;

function showSelected(carousel: Carousel): void {
  const block = selected?.deref() ?? null;
  hold(carousel, 'selected', indexHolding(carousel, block) >= 0);
  if (block) revealHolderOf(block, carousel);
}

function follow(event: Event): void {
  selected = event.type.endsWith(':select') ? new WeakRef(originOf(event)) : undefined;
  carousels.forEach(showSelected);
}

export const hearEditor: PageFeature = {
  watch(root) {
    for (const type of ['select', 'deselect']) root.addEventListener(`shopify:block:${type}`, follow, true);
  },
};

/** After each edit the editor replaces the section, and selects the block again before its carousel has started. */
export const followEditor: Feature = {
  start(carousel, scope) {
    scope.onEnd(() => hold(carousel, 'selected', false));
    return { onChange: ({ items, size }) => selected && (items || size) && showSelected(carousel) };
  },
};
