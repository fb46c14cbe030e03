import { ancestorsOf } from '../dom/elements.js';
import { onAbort } from '../dom/events.js';
import type { Carousel } from './carousel.js';
import { Engine } from './engine.js';
import { containers } from './nesting.js';
import { schedule } from './scheduler.js';

const running = new Map<Node | null | undefined, Engine>();

/** The running carousels, by container. */
export const engines: ReadonlyMap<Node | null | undefined, Engine> = running;

/** The same, as features may see them. */
export const carousels: ReadonlyMap<Node | null | undefined, Carousel> = running;

/** An outer carousel may have to give its grid up to this container, or may now take it over. */
function updateThoseAround(container: HTMLElement): void {
  for (const ancestor of ancestorsOf(container).reverse()) running.get(ancestor)?.requestUpdate();
}

/** Starts a carousel. It is laid out with the next flush. */
export function launch(container: HTMLElement): Engine {
  const engine: Engine = new Engine(container, () => schedule(engine));
  running.set(container, engine);
  containers.add(container);
  onAbort(engine.signal, () => {
    running.delete(container);
    containers.delete(container);
    updateThoseAround(container);
  });
  // They go first, so that their marks are off the grid before this one's go on.
  updateThoseAround(container);
  schedule(engine);
  return engine;
}
