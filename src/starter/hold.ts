// Keeps carousels at their final size, with their first view in place, until the core takes over.
import { LIST, all, isRendered } from '../dom/elements.js';
import { contentWidthOf } from '../dom/measure.js';
import { windowWidth } from '../options/breakpoints.js';
import type { Given } from '../options/settings.js';
import { fillDefaults, givenAt } from '../options/values.js';
import { findGrid } from '../plugins/shared/find-grid.js';
import { isFiller } from '../render/filler.js';
import { ASIDE } from '../render/items.js';
import { LONG_LIST } from '../render/list-sizes.js';
import { FILL_PARENT, planEvenRow, planPageRow } from './held-row.js';
import { type Styling, setStylings } from './held-styles.js';

/** The containers that are held, with what each asks for. */
export const held = new Map<HTMLElement, Given>();

/** AOS shifts a card until it is scrolled to, which would put it in another line. */
const AS_REVEALED = '& [data-aos]{transform:none;transition:none;}';

const contentOf = (parent: Element): HTMLElement[] =>
  all(parent, `:scope>:nth-child(-n+${LONG_LIST})`).filter((child) => isRendered(child) && !isFiller(child));

/** Goes down to a lone list. In a rarer case, the core finds other items when it starts. */
function itemsIn(parent: Element): HTMLElement[] {
  const content = contentOf(parent).filter((child) => !child.matches(ASIDE));
  const [only, second] = content;
  return only && !second && (only.matches(LIST) || only.querySelector(LIST)) ? itemsIn(only) : content;
}

/** Named items may be spread over wrappers, as in a gallery with an element for each line. */
function gridOf(items: HTMLElement[]): HTMLElement {
  const parent = (items[0] as HTMLElement).parentElement as HTMLElement;
  return parent.contains(items.at(-1) as Element) ? parent : (parent.parentElement as HTMLElement);
}

/** Only reads the page. */
function plan(container: HTMLElement): Styling[] {
  const width = contentWidthOf(container);
  const set = givenAt(held.get(container) as Given, { container: width, window: windowWidth(window) });
  const options = fillDefaults(set);
  const isPage = options.resizingMethod === 'page';
  const top = isPage ? findGrid(container)?.element : container;
  const items = options.items ? all(container, options.items).filter(isRendered) : top && itemsIn(top);
  if (!items?.[0] || set.isOn === false) return [];

  const element = isPage ? gridOf(items) : container;
  const asides = contentOf(element).filter((child) => !items.some((item) => child.contains(item)));
  const row = { element, options, set, items, asides };
  return isPage ? planPageRow(row) : planEvenRow(row, width);
}

/** Holds these containers anew. All are read together, so that they share one layout. */
export function hold(containers: HTMLElement[]): void {
  for (const container of containers) {
    // The browser must never lay out the whole of a very long list.
    const limit = container.querySelector(`:nth-child(${LONG_LIST})`)
      ? `& :nth-child(n+${LONG_LIST}){display:none;}`
      : '';
    setStylings(container, [
      [container, limit + (held.get(container)?.resizingMethod === 'page' ? AS_REVEALED : FILL_PARENT)],
    ]);
  }
  containers.map(plan).forEach((stylings, index) => setStylings(containers[index] as HTMLElement, stylings));
}

export function release(container: HTMLElement): void {
  held.delete(container);
  setStylings(container);
}
