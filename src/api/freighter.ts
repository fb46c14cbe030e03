import { startCarousel } from '../discovery/lifecycle.js';
import { watcherOf, watchers } from '../discovery/watcher.js';
import { type Root, isElement, isHtmlElement, rootOf } from '../dom/elements.js';
import type { ResizingMethod } from '../model/geometry.js';
import { MAX_ITEMS } from '../model/numbers.js';
import type { WrappingMethod } from '../model/wrapping.js';
import { type Given, parseProperties } from '../options/settings.js';
import type { CarouselProperties } from '../options/table.js';
import { asText, isRecord } from '../options/text.js';
import { loadInto } from '../plugins/shared/loaders.js';
import { setPlaying } from '../plugins/shared/playback.js';
import { insertItems } from '../render/insert.js';
import type { Engine } from '../runtime/engine.js';
import { pluginsOnTheirWay } from '../runtime/missing-plugins.js';
import { engines } from '../runtime/registry.js';
import { flush } from '../runtime/scheduler.js';
import { wordingFor } from '../runtime/wording.js';
import { makeIdle } from './idle.js';
import { type CarouselState, editsIn, snapshotOf } from './snapshot.js';
import { isSupported } from './support.js';
import { type FreighterPlugin, use } from './use.js';

const instances = new WeakMap<Engine, Freighter>();

const elementOf = (target: string | Element): Element | null =>
  typeof target === 'string'
    ? (document.getElementById(target) ?? document.getElementById(target.replace(/^#/, '')))
    : target;

/** The running carousel, with everything that has happened to the page in this task taken in. */
function currentCarousel(element: Element): Engine | undefined {
  engines.get(element)?.tracker.catchUp();
  watchers.get(rootOf(element))?.catchUp();
  const engine = engines.get(element);
  if (engine?.isNew) {
    engine.isUsedByScript = true;
    engine.requestUpdate();
  }
  flush();
  return engines.get(element);
}

function parse(container: Element, properties: unknown, carousel?: Engine): Given {
  if (!isRecord(properties)) throw TypeError('properties must be an object.');
  return parseProperties(container, editsIn(properties, carousel), wordingFor(container));
}

function checkedInteger(name: string, value: number): number {
  if (typeof value !== 'number' || Math.trunc(value) !== value)
    throw TypeError(`${name} must be a whole number, not ${String(value)}.`);
  return value;
}

/** The script API of one carousel. Indexes count from 0. */
export class Freighter {
  readonly #carousel!: Engine;

  /** Starts a carousel. If one is running there already, configures and returns that one. */
  constructor(
    idOrElement: string | Element,
    resizingMethod?: ResizingMethod,
    wrappingMethod?: WrappingMethod,
    properties: CarouselProperties = {},
  ) {
    if (!isSupported()) {
      makeIdle(this);
      return;
    }
    const container = elementOf(idOrElement);
    if (!isHtmlElement(container)) throw TypeError(`Freighter finds no element for ${asText(idOrElement)}.`);
    const running = currentCarousel(container);
    const given = {
      ...parse(container, properties ?? {}, running),
      ...parse(container, { resizingMethod, wrappingMethod }),
    };
    const carousel = running ?? startCarousel(container);
    const instance = instances.get(carousel) ?? this;
    this.#carousel = carousel;
    instances.set(carousel, instance);

    if (!running) {
      carousel.isUsedByScript = true;
      watcherOf(container.isConnected ? rootOf(container) : document);
      // The attributes were written before this call, so its options win.
      carousel.settings.readPage();
    }
    if (Object.keys(given).length) carousel.configure(given);
    flush();
    return instance;
  }

  /** The class itself. With the starter, this is the way to wait for it. */
  static get ready(): Promise<typeof Freighter> {
    return Promise.resolve(Freighter);
  }

  /** Adds plugins to `freighter-auto/core`, at any time. Running carousels follow. */
  static use(...plugins: FreighterPlugin[]): void {
    use(plugins);
  }

  /** The carousel in that element, even if it was added to the page a moment ago. */
  static get(idOrElement: string | Element): Freighter | undefined {
    const container = elementOf(idOrElement);
    const carousel = container && currentCarousel(container);
    return carousel ? (instances.get(carousel) ?? new Freighter(container)) : undefined;
  }

  /** Starts the carousels that a document or shadow root asks for, now and later. */
  static start(root: Root = document): void {
    if (isSupported()) watcherOf(root).setStarting(true);
  }

  /** Stops watching, and stops the carousels that `start` started there. */
  static stop(root: Root = document): void {
    watchers.get(root)?.setStarting(false);
  }

  /** Changes some options. A bad value throws, and changes nothing. */
  setCarouselProperties(properties: CarouselProperties): void {
    const carousel = this.#current();
    carousel.configure(parse(carousel.container, properties, carousel));
    flush();
  }

  getCarouselState(): CarouselState {
    return snapshotOf(this.#current());
  }

  /** Inserts items at `index`, which is read as `splice` reads it. Without one they go at the end. */
  addCarouselItems(itemOrItems: Element | ArrayLike<Element>, index = Infinity): void {
    const carousel = this.#current();
    const added = isElement(itemOrItems) ? [itemOrItems] : Array.from(itemOrItems as ArrayLike<Element>);
    if (!isRecord(itemOrItems) || !added.every(isElement)) throw TypeError('Items must be elements.');
    if (carousel.items.length + added.length > MAX_ITEMS)
      throw RangeError(`A carousel holds at most ${MAX_ITEMS} items.`);
    insertItems(carousel.contents, added, checkedInteger('index', index));
    this.#current();
  }

  /** Removes `count` items from `index`, both read as `splice` reads them. */
  removeCarouselItems(index: number, count = 1): void {
    const items = [...this.#current().items];
    const removed = items.splice(checkedInteger('index', index), checkedInteger('count', count));
    for (const item of removed) item.remove();
    this.#current();
  }

  /** Moves one step on. Like the other moves, it resolves when the carousel is at rest. */
  next(): Promise<void> {
    return this.#move((carousel) => carousel.movement.step(1, 'script'));
  }

  previous(): Promise<void> {
    return this.#move((carousel) => carousel.movement.step(-1, 'script'));
  }

  /** Moves that many items on, or back if negative. */
  stepBy(items: number): Promise<void> {
    checkedInteger('items', isFinite(items) ? items : NaN);
    return this.#move((carousel) => carousel.movement.stepBy(items, 'script'));
  }

  /** Shows that item first, or as nearly first as the end allows. */
  goTo(index: number): Promise<void> {
    checkedInteger('index', index);
    return this.#move((carousel) => carousel.movement.goTo(index, 'script'));
  }

  /** Starts autoplay, switching it on if need be. */
  play(): void {
    setPlaying(this.#current(), true);
  }

  pause(): void {
    setPlaying(this.#current(), false);
  }

  /** Replaces the items from a URL. Resolves when that has ended; a failure sends `freighter:error`. */
  load(url: string | URL): Promise<void> {
    // Not `instanceof URL`, since a page may have a global of its own by that name.
    if (!(typeof url === 'string' ? url.trim() : url?.href)) throw TypeError('load needs a URL.');
    return loadInto(this.#current(), String(url));
  }

  /** Stops the carousel and gives back the HTML as it was. */
  destroy(): void {
    this.#current().destroy();
  }

  #current(): Engine {
    currentCarousel(this.#carousel.container);
    return this.#carousel;
  }

  #move(start: (carousel: Engine) => void): Promise<void> {
    const carousel = this.#current();
    // With the starter, a plugin that the move depends on may be on its way.
    const arrival = pluginsOnTheirWay.get(carousel.container);
    if (arrival) return arrival.then(() => this.#move(start));
    start(carousel);
    return carousel.atRest();
  }
}
