// Keeps carousels at their final size, with their first view in place, until the core takes over.
import { LIST, all, isRendered } from '../dom/elements.js';
import { contentWidthOf } from '../dom/measure.js';
import { windowWidth } from '../options/breakpoints.js';
import type { Given } from '../options/settings.js';
import type { OptionValues } from '../options/table.js';
import { fillDefaults, givenAt } from '../options/values.js';
import { findGrid } from '../plugins/shared/find-grid.js';
import { isFiller } from '../render/filler.js';
import { ASIDE } from '../render/items.js';
import { LONG_LIST, SHORT_LIST } from '../render/list-sizes.js';
import { type HeldRow, type Styling, planEvenRow, planPageRow } from './held-row.js';
import { holdStyle, releaseStyles } from './held-styles.js';

/** The containers that are held, with what each asks for. */
export const held = new Map<HTMLElement, Given>();

const contentOf = (parent: Element): HTMLElement[] =>
  all(parent, `:scope>:nth-child(-n+${LONG_LIST})`).filter((child) => isRendered(child) && !isFiller(child));

/** The items as the page shows them. Where the core would find others, it corrects that when it starts. */
function findItems(container: HTMLElement, { items: selector, resizingMethod }: OptionValues): HTMLElement[] {
  if (selector) return all(container, selector).slice(0, LONG_LIST).filter(isRendered);
  const parent = resizingMethod === 'page' ? findGrid(container)?.element : container;
  const items = parent ? contentOf(parent).filter((child) => !child.matches(ASIDE)) : [];
  const list = items.length === 1 && (items[0]?.matches(LIST) ? items[0] : items[0]?.querySelector(LIST));
  return list && list.textContent.trim() === container.textContent.trim() ? contentOf(list) : items;
}

/** Only reads the page. */
function plan(container: HTMLElement, given: Given): Styling[] {
  const set = givenAt(given, { container: contentWidthOf(container), window: windowWidth(window) });
  const options = fillDefaults(set);
  const items = (set.isOn ?? true) ? findItems(container, options) : [];
  const element = items[0]?.parentElement;
  if (!element) return [];
  const target = document.getElementById(location.hash.slice(1));
  const pointedAt = items.findIndex((item) => item.contains(target));
  const row: HeldRow = {
    element,
    options,
    set,
    items,
    measured: items.slice(0, items.length > SHORT_LIST ? SHORT_LIST / 2 : SHORT_LIST),
    start: pointedAt < 0 ? options.start - 1 : pointedAt,
    asides: contentOf(element).filter((child) => !items.includes(child)),
  };
  return options.resizingMethod === 'page' ? planPageRow(row) : planEvenRow(row, contentWidthOf(container));
}

/** Holds these containers anew. All are read together, so that they share one layout. */
export function hold(containers: HTMLElement[]): void {
  // An outer carousel's height depends on those inside it.
  const inner = containers.filter((container) =>
    containers.some((other) => other !== container && other.contains(container)),
  );
  if (inner.length) hold(inner);
  const outer = containers.filter((container) => !inner.includes(container));

  for (const container of outer) {
    releaseStyles(container);
    // The browser must never lay out the whole of a very long list.
    const longList = container.querySelector(`:nth-child(${LONG_LIST})`)?.parentElement;
    if (longList) holdStyle(container, longList, '', `:nth-child(n+${LONG_LIST})`);
  }
  const plans = outer.map((container) => plan(container, held.get(container) ?? {}));
  outer.forEach((container, index) => {
    for (const styling of plans[index] ?? []) holdStyle(container, ...styling);
  });
}

export function release(container: HTMLElement): void {
  held.delete(container);
  releaseStyles(container);
}
