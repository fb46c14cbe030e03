import { onAbort } from '../dom/elements.js';
import { isLive } from '../dom/marks.js';
import type { Carousel } from '../engine/carousel.js';
import { carousels } from '../engine/registry.js';
import { launch } from '../launch.js';
import { ASKING, isSwitchedOff } from '../options/written.js';
import { ROW } from '../view/state.js';
import { type Rules, rulesFor } from './rules.js';

/** Carousels that the page asked for, which stop when it no longer does. Those made by script only leave. */
const asked = new WeakSet<Carousel>();
/** Those that have been in the page. One made by script may still be on its way in. */
const arrived = new WeakSet<Carousel>();
/** Containers whose carousel was destroyed in place. They stay as they are until they are asked for afresh. */
export const dismissed = new WeakSet<Node>();

const isAskedFor = (element: Element, rules: Element[]): boolean =>
  (rules.length > 0 || element.matches(ASKING)) &&
  element instanceof HTMLElement &&
  !element.matches('script,template') &&
  !isSwitchedOff(element);

export function startCarousel(container: HTMLElement): Carousel {
  const carousel = launch(container);
  if (container.isConnected) arrived.add(carousel);
  onAbort(carousel.signal, () => dismissed.add(container));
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
  // A live mark that is not in our registry belongs to another build of Freighter on this page.
  else if (
    !carousel &&
    !dismissed.has(element) &&
    !(element.hasAttribute(ROW) && isLive(element as HTMLElement))
  ) {
    carousel = startCarousel(element as HTMLElement);
  }
  if (!carousel) return;
  if (!isWanted && asked.has(carousel)) return stopCarousel(carousel);
  if (isWanted) asked.add(carousel);
  arrived.add(carousel);
  // A poll knows of no change, except that the parser may have added a rule, or items to a half-parsed container.
  const isSame = isPoll && selecting.length === carousel.rules.length;
  carousel.rules = selecting;
  if (!isSame || !carousel.isReady) carousel.updater.invalidate(isSame);
}

export function stopThoseThatLeft(): void {
  for (const carousel of carousels.values())
    if (!carousel.container.isConnected && arrived.has(carousel)) stopCarousel(carousel);
}
