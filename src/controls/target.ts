import { allFrom, lookUp } from '../dom/elements.js';
import type { Carousel } from '../engine/carousel.js';
import { carousels } from '../engine/registry.js';
import { unquote } from '../options/text.js';
import { HOLDER, ROW } from '../view/state.js';

export const TARGET = 'data-freighter-target';

const carouselIn = (element: Element | null): Carousel | undefined =>
  carousels.get(element && allFrom(element, `[${ROW}]`)[0]);

/** Looks outwards, sibling by sibling. A run of controls counts as one, and a tie goes to the carousel before. */
function nearest(element: Element | null, controls: string): Carousel | undefined {
  if (!element) return undefined;
  let found = carousels.get(element);
  // An item's siblings are other items, whose carousels are their own affair.
  let [before, after]: (Element | null)[] = element.parentElement?.hasAttribute(HOLDER)
    ? []
    : [element, element];
  const next = (
    from: Element | null | undefined,
    side: 'previousElementSibling' | 'nextElementSibling',
  ): Element | null => {
    const sibling = from?.[side] ?? null;
    return sibling?.matches(`${controls},freighter-controls`) ? next(sibling, side) : sibling;
  };
  while (!found && (before || after)) {
    before = next(before, 'previousElementSibling');
    after = next(after, 'nextElementSibling');
    found = carouselIn(before) ?? carouselIn(after);
  }
  return found ?? nearest(element.parentElement, controls);
}

/** The carousel that one of the author's controls means. `controls` selects all such controls. */
export function targetOf(control: Element, controls: string): Carousel | undefined {
  const name = unquote(control.closest(`[${TARGET}]`)?.getAttribute(TARGET) ?? '');
  return name ? carousels.get(lookUp(control, name)) : nearest(control, controls);
}
