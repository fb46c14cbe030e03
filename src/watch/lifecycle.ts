import { isHtmlElement, onAbort, rootOf } from '../dom/elements.js';
import type { Carousel } from '../engine/carousel.js';
import { carousels } from '../engine/registry.js';
import { launch } from '../launch.js';
import { ASKING, isSwitchedOff } from '../options/written.js';
import { type Rules, rulesFor } from './rules.js';

/** Carousels that the page asked for, which stop when it no longer does. Those made by script only leave. */
const asked = new WeakSet<Carousel>();
/** Those that have been in the page. One made by script may still be on its way in. */
const arrived = new WeakSet<Carousel>();
/** Containers whose carousel was destroyed in place. They stay as they are until they are asked for afresh. */
export const dismissed = new WeakSet<Node>();
/** Containers that left with their shadow root, whose own observer will not hear of their return. */
const stranded = new Set<WeakRef<Element>>();

/** A shared symbol, so that of two builds on one page only the first starts a container. */
const RUNNING = Symbol.for(ASKING);

const isAskedFor = (element: Element, rules: Element[]): boolean =>
  (rules.length > 0 || element.matches(ASKING)) &&
  isHtmlElement(element) &&
  !element.matches('script,template') &&
  !isSwitchedOff(element);

export function startCarousel(container: HTMLElement & { [RUNNING]?: true }): Carousel {
  const carousel = launch(container);
  if (container.isConnected) arrived.add(carousel);
  container[RUNNING] = true;
  onAbort(carousel.signal, () => {
    delete container[RUNNING];
    dismissed.add(container);
  });
  return carousel;
}

function stopCarousel(carousel: Carousel): void {
  carousel.destroy();
  dismissed.delete(carousel.container);
}

/** Starts, stops or updates one element's carousel, as the page now asks. `rules` is absent where nothing is to start. */
export function review(element: Element, rules?: Rules, isPoll?: boolean): void {
  const selecting = rules ? rulesFor(rules, element) : [];
  const isWanted = Boolean(rules) && isAskedFor(element, selecting);
  let carousel = carousels.get(element);
  if (!isWanted) dismissed.delete(element);
  else if (!(RUNNING in element) && !dismissed.has(element)) carousel = startCarousel(element as HTMLElement);
  if (!carousel) return;
  if (!isWanted && asked.has(carousel)) return stopCarousel(carousel);
  if (isWanted) asked.add(carousel);
  arrived.add(carousel);
  // A poll knows of no change, except that the parser may have added a rule, or items to a half-parsed container.
  const isSame = isPoll && selecting.length === carousel.rules.length;
  carousel.rules = selecting;
  if (isSame) carousel.updater.poll();
  else carousel.updater.invalidate();
}

export function stopThoseThatLeft(): void {
  for (const carousel of carousels.values()) {
    const { container } = carousel;
    if (container.isConnected || !arrived.has(carousel)) continue;
    stopCarousel(carousel);
    if (rootOf(container) instanceof ShadowRoot) stranded.add(new WeakRef(container));
  }
}

/** The stranded containers that are in the page again. Each is given once. */
export const takeReturned = (): Element[] =>
  [...stranded].flatMap((reference) => {
    const container = reference.deref();
    if (container?.isConnected === false) return [];
    stranded.delete(reference);
    return container ?? [];
  });
