import { isParsedPast, rootOf } from '../dom/elements.js';
import { onAbort } from '../dom/events.js';
import { LONG_LIST } from '../render/list-sizes.js';
import type { Engine } from '../runtime/engine.js';
import { engines, launch } from '../runtime/registry.js';
import { RUNNING, isAskedFor } from './asking.js';
import { mayReach } from './rule-reach.js';
import { type Rules, rulesFor } from './rules.js';

/**
 * Why an element is looked at.
 * - `placed`: it has come into the page or moved in it, or the rules have changed.
 * - `attribute`: one of its own has changed, or an ancestor's. A running carousel hears of that by itself.
 * - `poll`: the parser may have added a rule, or items to a half-parsed container.
 */
export type Occasion = 'placed' | 'attribute' | 'poll';

/** Carousels that the page asked for, which stop when it no longer does. Those made by script only leave. */
const asked = new WeakSet<Engine>();
/** Those that have been in the page. One made by script may still be on its way in. */
const arrived = new WeakSet<Engine>();
/** Containers whose carousel was destroyed in place. They stay as they are until they are asked for afresh. */
export const dismissed = new WeakSet<Node>();
/** Containers that left with their shadow root, whose own observer will not hear of their return. */
const stranded = new Set<WeakRef<Element>>();

export function startCarousel(container: HTMLElement & { [RUNNING]?: true }): Engine {
  const engine = launch(container);
  if (container.isConnected) arrived.add(engine);
  container[RUNNING] = true;
  onAbort(engine.signal, () => {
    delete container[RUNNING];
    dismissed.add(container);
  });
  return engine;
}

function stopCarousel(engine: Engine): void {
  engine.destroy();
  dismissed.delete(engine.container);
}

/** Once a long list has filled its view, the rest can wait for the list's end. */
function wantsParsedItems({ isReady, items, options, detail, container }: Engine): boolean {
  const canWait = items.length > LONG_LIST && items.length > options.start + detail.visible;
  return !isReady && (!canWait || isParsedPast(container));
}

/** Starts, stops or updates one element's carousel, as the page now asks. `rules` is absent where nothing is to start. */
export function review(element: HTMLElement, rules: Rules | undefined, occasion: Occasion): void {
  const selecting = rules ? rulesFor(rules, element).filter((rule) => mayReach(rule, element)) : [];
  const isWanted = rules !== undefined && isAskedFor(element, selecting);
  if (!isWanted) dismissed.delete(element);
  else if (!(RUNNING in element) && !dismissed.has(element)) startCarousel(element);

  const engine = engines.get(element);
  if (!engine) return;
  if (!isWanted && asked.has(engine)) return stopCarousel(engine);
  if (isWanted) asked.add(engine);
  arrived.add(engine);

  const { settings, tracker } = engine;
  const hasSameRules =
    selecting.length === settings.rules.length && selecting.every((rule) => settings.rules.includes(rule));
  settings.rules = selecting;
  if (occasion === 'placed' || !hasSameRules) tracker.note('everything');
  else if (occasion === 'poll' && wantsParsedItems(engine)) tracker.note('list');
}

export function stopThoseThatLeft(): void {
  for (const engine of engines.values()) {
    const { container } = engine;
    if (container.isConnected || !arrived.has(engine)) continue;
    stopCarousel(engine);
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
