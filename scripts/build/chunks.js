// Decides which file each module goes into, for the builds that have one file for each plugin.
import { createHash } from 'node:crypto';
import { resolve, sep } from 'node:path';
import { folderOf } from './option-table.js';

function reachedFrom(entry, getModuleInfo, reached = new Set()) {
  if (!reached.has(entry)) {
    reached.add(entry);
    for (const id of getModuleInfo(entry).importedIds) reachedFrom(id, getModuleInfo, reached);
  }
  return reached;
}

/**
 * A `manualChunks` for rollup. `bases` are the entries that every page has, by chunk name, and each takes all that it imports.
 * `plugins` are the other entries, by plugin name. What several of those share goes into a chunk for just those.
 */
export function chunkByPlugin(bases, plugins) {
  const reached = new Map();
  return (id, { getModuleInfo }) => {
    function reaches(entry, module) {
      if (!reached.has(entry)) reached.set(entry, reachedFrom(entry, getModuleInfo));
      return reached.get(entry).has(module);
    }
    const base = Object.keys(bases).find((name) => reaches(bases[name], id));
    const users = Object.keys(plugins).filter((name) => reaches(plugins[name], id));
    const holdsIt = (name) => id.startsWith(resolve(folderOf(name)) + sep);
    const isNeededByAll = (name) =>
      users.every((user) => reaches(plugins[user], resolve(folderOf(name), 'index.ts')));
    return (
      base ??
      users.find(holdsIt) ??
      users.find(isNeededByAll) ??
      `shared-${createHash('sha256').update(users.join()).digest('hex').slice(0, 4)}`
    );
  };
}
