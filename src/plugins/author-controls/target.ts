import { allFrom } from '../../dom/elements.js';
import { lookUp } from '../../dom/look-up.js';
import { unquote } from '../../options/text.js';
import { HOLDER, LIVE } from '../../render/attributes.js';
import type { Carousel } from '../../runtime/plugin.js';
import { engines } from '../../runtime/registry.js';
import { CONTROL, TARGET } from './attributes.js';

/** The first in an element. One that stands by has given its grid to one inside it. */
const carouselIn = (element: Element | null): Carousel | undefined =>
  (element ? allFrom(element, `[${LIVE}]`) : [])
    .map((container) => engines.get(container))
    .find((engine) => !engine?.isStandingBy);

function carouselAt(element: Element | null): Carousel | undefined {
  const engine = engines.get(element);
  return engine?.isStandingBy ? carouselIn(element) : engine;
}

type Side = 'previousElementSibling' | 'nextElementSibling';

/** The next sibling on that side. A run of controls counts as one. */
function neighbourOf(element: Element | null, side: Side): Element | null {
  const sibling = element?.[side] ?? null;
  return sibling?.matches(`${CONTROL},freighter-controls`) ? neighbourOf(sibling, side) : sibling;
}

/** Looks outwards, sibling by sibling. A tie goes to the carousel before. */
function nearest(element: Element | null): Carousel | undefined {
  if (!element) return undefined;
  let found = carouselAt(element);
  // An item's siblings are other items, whose carousels are their own affair.
  let before = element.parentElement?.hasAttribute(HOLDER) ? null : element;
  let after = before;
  while (!found && (before || after)) {
    before = neighbourOf(before, 'previousElementSibling');
    after = neighbourOf(after, 'nextElementSibling');
    found = carouselIn(before) ?? carouselIn(after);
  }
  return found ?? nearest(element.parentElement);
}

/** The carousel that one of the author's controls means. */
export function targetOf(control: Element): Carousel | undefined {
  const name = unquote(control.closest(`[${TARGET}]`)?.getAttribute(TARGET) ?? '');
  return name ? carouselAt(lookUp(control, name)) : nearest(control);
}
