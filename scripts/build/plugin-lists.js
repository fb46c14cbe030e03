// Writes the modules named `generated:…`, so that the catalogue is the only list of plugins.
import { resolve } from 'node:path';
import { MANIFESTS, folderOf } from './option-table.js';

const PREFIX = 'generated:';

const BUILT_INTO = { core: ['core'], lite: ['core', 'lite'], whole: ['core', 'lite', undefined] };

export const pluginsIn = (build) =>
  MANIFESTS.filter(([, { builtInto }]) => BUILT_INTO[build].includes(builtInto)).map(([name]) => name);

export const OPTIONAL_PLUGINS = pluginsIn('whole').filter((name) => !pluginsIn('core').includes(name));

export const importOf = (name) =>
  `import { ${name} } from ${JSON.stringify(resolve(folderOf(name), 'index.ts'))};`;

export function generatedModule(id) {
  const names = pluginsIn(id.slice(PREFIX.length));
  return `${names.map(importOf).join('\n')}\nexport const PLUGINS = [${names.join(', ')}];`;
}

/** A rollup plugin. `more` gives the text of further modules, by id. */
export const pluginLists = (more = {}) => ({
  name: 'plugin-lists',
  resolveId: (id) => (id.startsWith(PREFIX) ? id : null),
  load: (id) => (id.startsWith(PREFIX) ? (more[id] ?? generatedModule(id)) : null),
});
