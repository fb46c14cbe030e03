import { supply } from '../../runtime/missing-plugins.js';
import type { Carousel } from '../../runtime/plugin.js';
import { flush } from '../../runtime/scheduler.js';

/** The `load` plugin puts each carousel's loader here, for the script API and the author's controls. */
export const loaders = new WeakMap<Carousel, (url: string) => Promise<void>>();

/** Resolves when the load has ended, however it ended. */
export async function loadInto(carousel: Carousel, url: string): Promise<void> {
  if (!loaders.has(carousel) && carousel.options.isOn) {
    await supply(carousel.container, [{ name: 'load', request: 'load()' }]);
    carousel.requestUpdate();
    flush();
  }
  await loaders.get(carousel)?.(url);
}
