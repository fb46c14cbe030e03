// Fetches the plugins that running carousels turn out to need.
import { MANIFESTS, type PluginName } from '../options/table.js';
import { isInstalled } from '../runtime/installed.js';
import { awaitPart } from './parts.js';

const givenUp = new Set<PluginName>();

const takesClicks = (name: PluginName): boolean =>
  MANIFESTS.some(([each, manifest]) => each === name && manifest.takesClicks);

async function fetchPlugin(name: PluginName): Promise<void> {
  if (!(await awaitPart(name))) givenUp.add(name);
}

/** Gives a promise if the carousel should wait for any of them. */
export function fetchPlugins(names: PluginName[]): Promise<unknown> | undefined {
  const awaited = names
    .filter((name) => !isInstalled(name) && !givenUp.has(name))
    .flatMap((name) => {
      const arrival = fetchPlugin(name);
      return takesClicks(name) ? [] : arrival;
    });
  return awaited.length ? Promise.all(awaited) : undefined;
}
