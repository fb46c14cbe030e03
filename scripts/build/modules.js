// Builds `freighter-auto/core` and `freighter-auto/plugins`. Each plugin is a file of its own, which a bundler drops unless it is named.
import { transformSync } from 'esbuild';
import { resolve } from 'node:path';
import { chunkByPlugin } from './chunks.js';
import { banner, internalNames } from './minify.js';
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

const chunkOf = chunkByPlugin(BASES, PLUGINS);

/** Capitals, which no other property's name begins with. */
const shortNameAt = (index) =>
  String.fromCharCode(65 + (index % 26)) + (index < 26 ? '' : Math.floor(index / 26).toString(36));

/** A bundler cannot know which property names are only ours, so they are shortened here. */
const shortNames = {
  name: 'short-names',
  renderChunk(code) {
    const mangleCache = Object.fromEntries(internalNames.map((name, index) => [name, shortNameAt(index)]));
    return transformSync(code, { mangleProps: RegExp(`^(${internalNames.join('|')})$`), mangleCache }).code;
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
    banner,
    chunkFileNames: 'modules/[name].js',
    hoistTransitiveImports: false,
    manualChunks: (id, context) => (id === 'generated:plugins' ? undefined : chunkOf(id, context)),
  },
  plugins: [leanManifests, pluginLists(generated), ...compile, shortNames, types],
});
