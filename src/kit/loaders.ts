import { warn } from '../dom/warn.js';
import type { Carousel } from '../engine/carousel.js';

/** The `load` feature puts each carousel's loader here, for the script API and the author's controls. */
export const loaders = new WeakMap<Carousel, (url: string) => Promise<void>>();

export const NEEDS_FULL_FILE = 'is not in freighter.lite.min.js. Use freighter.min.js, the full file.';

/** Resolves when the load has ended, however it ended. */
export async function loadInto(carousel: Carousel, url: string): Promise<void> {
  const load = loaders.get(carousel);
  if (load) await load(url);
  else if (carousel.options.isOn) warn(carousel.container, `load() ${NEEDS_FULL_FILE}`);
}
