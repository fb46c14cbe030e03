// Builds `freighter-auto/core` and `freighter-auto/plugins`. Each plugin is a file of its own, which a bundler drops unless it is named.
import { resolve } from 'node:path';
import { minify } from 'terser';
import { chunkByPlugin } from './chunks.js';
import { banner, terserOptions } from './minify.js';
import { importOf, leanManifests, pluginLists, pluginsOutside } from './plugin-lists.js';

const NAMES = pluginsOutside('core');
const BASES = { runtime: resolve('src/entries/core.ts') };
const PLUGINS = Object.fromEntries(NAMES.map((name) => [name, `generated:plugin-${name}`]));

const generated = {
  'generated:plugins': NAMES.map((name) => `export { default as ${name} } from "${PLUGINS[name]}";`).join(
    '\n',
  ),
  ...Object.fromEntries(
    NAMES.map((name) => [
      PLUGINS[name],
      `${importOf(name)} import { handOut } from ${JSON.stringify(resolve('src/api/use.ts'))}; export default handOut(${name});`,
    ]),
  ),
};

/** What may be a property of ours that keeps its name, and that a shortened one must not take. */
const SHORT_PROPERTY = /(?<=\.)[\w$]{1,2}\b/g;

const chunkOf = chunkByPlugin(BASES, PLUGINS);

/** A bundler cannot know which property names are only ours, so they are shortened here, the same in every file. */
const minified = {
  name: 'minified',
  async generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    // The runtime goes first, and gets the shortest names.
    chunks.sort((one, other) => other.code.length - one.code.length);
    const reserved = chunks.flatMap(({ code }) => code.match(SHORT_PROPERTY) ?? []);
    const nameCache = {};
    for (const chunk of chunks) {
      const options = terserOptions(banner);
      options.mangle.properties.reserved = reserved;
      delete nameCache.vars;
      chunk.code = (await minify(chunk.code, { ...options, module: true, nameCache })).code;
    }
  },
};

const types = {
  name: 'types',
  generateBundle() {
    const declarations = NAMES.map((name) => `export declare const ${name}: FreighterPlugin;\n`).join('');
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    emit('core.d.ts', "export * from './index.js';\nexport { default } from './index.js';\n");
    emit('plugins.d.ts', `import type { FreighterPlugin } from './index.js';\n\n${declarations}`);
  },
};

/** `compile` is the rollup plugins that turn the source into JavaScript. */
export const modulesBuild = (folder, compile) => ({
  input: { core: BASES.runtime, plugins: 'generated:plugins' },
  output: {
    dir: folder,
    chunkFileNames: 'modules/[name].js',
    hoistTransitiveImports: false,
    manualChunks: (id, context) => (id === 'generated:plugins' ? undefined : chunkOf(id, context)),
  },
  plugins: [leanManifests, pluginLists(generated), ...compile, minified, types],
});
