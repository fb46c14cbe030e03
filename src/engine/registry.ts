import { onAbort } from '../dom/events.js';
import type { Carousel } from './carousel.js';
import type { Edition } from './edition.js';
import { Engine } from './engine.js';
import { schedule } from './scheduler.js';

const running = new Map<Node | null | undefined, Engine>();

/** The running carousels, by container. */
export const engines: ReadonlyMap<Node | null | undefined, Engine> = running;

/** The same, as features may see them. */
export const carousels: ReadonlyMap<Node | null | undefined, Carousel> = running;

/** Starts a carousel. It is laid out with the next flush. */
export function launch(container: HTMLElement, edition: Edition): Engine {
  const engine: Engine = new Engine(container, edition, () => schedule(engine));
  running.set(container, engine);
  onAbort(engine.signal, () => running.delete(container));
  schedule(engine);
  return engine;
}
