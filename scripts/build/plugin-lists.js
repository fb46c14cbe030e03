// Writes the modules named `generated:…`, so that the catalogue is the only list of plugins, and a folder that of languages.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { translationsModule } from './labels.js';
import { MANIFESTS, folderOf } from './option-table.js';

const PREFIX = 'generated:';

const IS_IN_BUILD = {
  'starter-core': ({ builtInto, isDeferred = builtInto !== 'core' }) =>
    builtInto === 'starter' || !isDeferred,
  core: ({ builtInto }) => builtInto === 'core',
  lite: ({ builtInto }) => builtInto === 'core' || builtInto === 'lite',
  whole: ({ builtInto }) => builtInto !== 'starter',
};

export const pluginsIn = (build) =>
  MANIFESTS.filter(([, manifest]) => IS_IN_BUILD[build](manifest)).map(([name]) => name);

export const pluginsOutside = (build) =>
  pluginsIn('whole').filter((name) => !pluginsIn(build).includes(name));

/** From the project's root, so that no machine's own path gets into a source map. */
export const importOf = (name) => `import { ${name} } from './${folderOf(name)}/index.ts';`;

export function generatedModule(id) {
  if (id === `${PREFIX}translations`) return translationsModule();
  const names = pluginsIn(id.slice(PREFIX.length));
  return `${names.map(importOf).join('\n')}\nexport const PLUGINS = [${names.join(', ')}];`;
}

/** A rollup plugin. `more` gives the text of further modules, by id. */
export const pluginLists = (more = {}) => ({
  name: 'plugin-lists',
  resolveId: (id) => (id.startsWith(PREFIX) ? id : null),
  load: (id) => (id.startsWith(PREFIX) ? (more[id] ?? generatedModule(id)) : null),
});

const manifestOf = (name) => resolve(folderOf(name), 'manifest.ts');

/** Which build has a plugin matters only to the build, and a page has no use for a manifest that says no more. */
export const leanManifests = {
  name: 'lean-manifests',
  transform(code, id) {
    if (id.endsWith('manifest.ts')) return code.replace(/\b(builtInto: '\w+'|isDeferred: \w+),?/g, '');
    if (!id.endsWith('catalogue.ts')) return null;
    const saysMore = ([, { options, isAskedFor, attributes }]) => options ?? isAskedFor ?? attributes;
    const kept = MANIFESTS.filter(saysMore).map(([name]) => name);
    // The minifier can fold a manifest into the list only if no other declaration stands between the two.
    const declaring = kept.filter((name) =>
      /^(export )?const /m.test(readFileSync(manifestOf(name), 'utf8')),
    );
    return [...new Set([...declaring, ...kept])]
      .map((name) => `export { default as ${name} } from ${JSON.stringify(manifestOf(name))};`)
      .join('\n');
  },
};
