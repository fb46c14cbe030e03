import type { Plugin } from '../runtime/plugin.js';
import { Freighter } from './freighter.js';
import { installPlugins } from './use.js';

/** What a script tag does: sets `window.Freighter`, and starts watching. */
export function install(plugins: readonly Plugin[]): void {
  const page = window as { Freighter?: typeof Freighter };
  // Included twice, the first copy goes on alone. An element with the id `Freighter` is no copy.
  if (page.Freighter?.start) return;
  installPlugins(plugins);
  page.Freighter = Freighter;
  Freighter.start();
}
