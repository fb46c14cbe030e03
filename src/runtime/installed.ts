// The plugins whose code is here. More may arrive at any time.
import { inTurn } from '../model/precedence.js';
import type { PluginName } from '../options/table.js';
import { orderStyles } from '../render/sheets.js';
import type { Feature, Layout, Plugin } from './plugin.js';

const byName = new Map<PluginName, Plugin>();

/** Sorted by name, and then by precedence, so the order of arrival never matters. */
export const installed = { plugins: [] as Plugin[], layouts: [] as Layout[], features: [] as Feature[] };

export const isInstalled = (name: PluginName): boolean => byName.has(name);

export const pluginWith = (part: Feature | Layout): PluginName | undefined =>
  installed.plugins.find(({ features = [], layouts = [] }) => [...features, ...layouts].includes(part))?.name;

function add(plugin: Plugin): void {
  if (isInstalled(plugin.name)) return;
  byName.set(plugin.name, plugin);
  plugin.needs?.forEach(add);
}

/** Installs plugins, with those that they need. Tells whether any was new. */
export function addPlugins(added: readonly Plugin[]): boolean {
  added.forEach(add);
  if (byName.size === installed.plugins.length) return false;
  const plugins = [...byName.values()].sort((one, other) => (one.name < other.name ? -1 : 1));
  installed.plugins = plugins;
  installed.layouts = inTurn(plugins.flatMap(({ layouts }) => layouts ?? []));
  installed.features = inTurn(plugins.flatMap(({ features }) => features ?? []));
  // A layout may rearrange the controls, so its styles come last.
  orderStyles([...installed.features, ...installed.layouts].flatMap(({ styles }) => styles ?? []));
  return true;
}
