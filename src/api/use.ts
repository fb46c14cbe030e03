import { tellWatchersOfPlugins } from '../discovery/watcher.js';
import { addPlugins } from '../runtime/installed.js';
import { pluginsOnTheirWay } from '../runtime/missing-plugins.js';
import type { Plugin } from '../runtime/plugin.js';
import { engines } from '../runtime/registry.js';

/** A value from `freighter-auto/plugins`, for `Freighter.use`. Its insides are private. */
export interface FreighterPlugin {
  readonly [Symbol.toStringTag]: 'FreighterPlugin';
}

const TAG = 'FreighterPlugin' as const;

/** Those that this build has handed out. One from another build would not fit this one's insides. */
const handedOut = new WeakMap<FreighterPlugin, Plugin>();

export function handOut(plugin: Plugin): FreighterPlugin {
  const opaque: FreighterPlugin = Object.freeze({ [Symbol.toStringTag]: TAG });
  handedOut.set(opaque, plugin);
  return opaque;
}

/** Running carousels follow. If `canWait`, those that have not asked do so in a task each, so that none is long. */
export function installPlugins(plugins: readonly Plugin[], canWait?: boolean): void {
  if (!addPlugins(plugins)) return;
  tellWatchersOfPlugins();
  for (const engine of engines.values()) {
    if (!canWait || engine.isNew || pluginsOnTheirWay.has(engine.container)) engine.requestUpdate();
    else if (plugins.every(({ onlyListens }) => onlyListens)) {
      engine.features.runFor(engine.options);
      engine.shareChange();
    } else setTimeout(() => engine.requestUpdate());
  }
}

/** Checks them all before it installs any. */
export function use(plugins: readonly FreighterPlugin[]): void {
  if (!plugins.every((plugin) => plugin?.[Symbol.toStringTag] === TAG))
    throw TypeError('Freighter.use takes plugins from "freighter-auto/plugins".');
  installPlugins(plugins.flatMap((plugin) => handedOut.get(plugin) ?? []));
}
