import type { Edition } from '../engine/edition.js';
import { useEdition } from '../watch/edition.js';
import { Freighter } from './freighter.js';

/** What a script tag does: sets `window.Freighter`, and starts watching. */
export function install(edition: Edition): void {
  const page = window as { Freighter?: typeof Freighter };
  // Included twice, the first copy goes on alone. An element with the id `Freighter` is no copy.
  if (page.Freighter?.start) return;
  useEdition(edition);
  page.Freighter = Freighter;
  Freighter.start();
}
