// Builds `dist/freighter/`: the starter, the core, and a part for each other plugin.
// Rollup splits the source into modules. Each is then rewritten as a script that hands its code to the starter.
import { transformSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { relative, resolve } from 'node:path';
import { minify } from 'terser';
import { chunkByPlugin } from './chunks.js';
import { EAGER_COMPILATION, PREAMBLE, terserOptions } from './minify.js';
import { importOf, leanManifests, pluginLists, pluginsOutside } from './plugin-lists.js';
import { FLOOR, OLDEST_SYNTAX } from './targets.js';

const BASES = { starter: resolve('src/entries/starter.ts'), core: resolve('src/entries/starter-core.ts') };
const PARTS = Object.fromEntries(
  pluginsOutside('starter-core').map((name) => [name, `generated:part-${name}`]),
);

/** Stands in until the code is known. */
const RELEASE_PLACEHOLDER = 'FREIGHTER_RELEASE';

const generated = {
  'generated:no-styles': 'export default "";',
  'generated:parts': `export const RELEASE = "${RELEASE_PLACEHOLDER}";`,
  ...Object.fromEntries(
    Object.entries(PARTS).map(([name, id]) => [
      id,
      `${importOf(name)} import { installPlugins } from ${JSON.stringify(resolve('src/api/use.ts'))}; installPlugins([${name}], true);`,
    ]),
  ),
};

/** The modules that the starter holds for the core and the plugins too. */
const SHARED = [
  /^src\/(starter\/(?!start-order|supplier)|entries\/starter\.ts)/,
  /^src\/options\/(breakpoints|core-options|entries|kinds|manifest|names|option|table|values|written)\.ts/,
  /^src\/plugins\/(catalogue|[\w-]+\/manifest|shared\/(find-grid|covered-content))/,
  /^src\/(api\/support|discovery\/rules|model\/geometry|render\/filler)\.ts/,
];
const pathOf = (id) => relative('.', id).replaceAll('\\', '/');
const isShared = (id) => SHARED.some((pattern) => pattern.test(pathOf(id)));

/** `page` is in every recipe, so its part holds these too. That saves three requests, and compresses better. */
const IN_PAGE_PART = /^src\/plugins\/((button-place|own-widths|unclipped)\/(?!manifest)|shared\/parking)/;

/**
 * Gives a part its own copy of a module, which may then keep no state. So the starter gets just the helpers that it uses,
 * of the modules that it does not share.
 */
const ownCopies = {
  name: 'own-copies',
  async resolveId(source, importer) {
    if (!importer || !source.startsWith('.')) return null;
    const [file, owner] = importer.split('?');
    const isInStarter = owner === 'starter' || isShared(file);
    // Such a module may import a stylesheet, for code that the starter drops.
    if (isInStarter && source.endsWith('.css')) return 'generated:no-styles';
    const { id } = await this.resolve(source, file);
    if (isInStarter) return isShared(id) ? id : `${id}?starter`;
    const isInPage = owner === 'page' || pathOf(file).startsWith('src/plugins/page/');
    return isInPage && IN_PAGE_PART.test(pathOf(id)) ? `${id}?page` : id;
  },
};

/** The names in `{ a as b, c }`, each as a pair. */
const pairsIn = (list = '') =>
  [...list.matchAll(/([\w$]+)(?: as ([\w$]+))?/g)].map(([, name, alias = name]) => [name, alias]);

const EXPORT = /^export \{(.*)\};$/m;
const exportsOf = ({ code }) => pairsIn(EXPORT.exec(code)?.[1]);

/** Rewrites imports and exports. A part's exports become an array, so that their names take no bytes. */
function asFunctionBody(chunk, bundle, exportAs) {
  const exported = exportsOf(chunk).map(([local]) => local);
  const variable = exported.find((local) => chunk.code.includes(`\nlet ${local} `));
  if (variable)
    throw Error(`The part ${chunk.name} exports ${variable}, whose changes no other part would see.`);

  function asDeclaration(_, list, file) {
    const offered = exportsOf(bundle[file]).map(([, name]) => name);
    const wanted = new Map(pairsIn(list));
    const keys = offered.flatMap((name, index) => (wanted.has(name) ? `${index}: ${wanted.get(name)}` : []));
    // Commas are shorter for a part that takes most.
    const pattern =
      keys.length * 3 > offered.length ? `[${offered.map((name) => wanted.get(name) ?? '')}]` : `{${keys}}`;
    return `const ${pattern} = exportsByPart["${bundle[file].name}"];`;
  }
  return chunk.code
    .replace(/^import \{(.*)\} from '\.\/(.*)';$/gm, asDeclaration)
    .replace(/^import '.*';$/gm, '')
    .replace(EXPORT, () => `${exportAs} [${exported}];`);
}

/** All that a part imports, however indirectly, so that one round of requests brings them. */
const importsOf = (chunk, bundle) =>
  chunk.imports.flatMap((file) => [bundle[file].name, ...importsOf(bundle[file], bundle)]);

function scriptOf(chunk, bundle) {
  if (chunk.name === 'starter') {
    const body = asFunctionBody(chunk, bundle, 'exportsByPart["starter"] =')
      // Rollup gives the catalogue no prototype, which makes no difference to a list of its entries.
      .replace('__proto__: null,', '');
    return transformSync(body, { target: [...FLOOR, `es${OLDEST_SYNTAX}`], format: 'iife' }).code;
  }
  const imports = [...new Set(importsOf(chunk, bundle))].filter((name) => name !== 'starter');
  const code = `(exportsByPart) => {"use strict"; ${asFunctionBody(chunk, bundle, 'return')}}`;
  return `window[Symbol.for("${RELEASE_PLACEHOLDER}")]?.("${chunk.name}", ${JSON.stringify(imports)}, ${code});`;
}

/** All are minified as one, so that they agree on the shortened property names. */
async function minifyTogether(scripts) {
  // `let` means the same in code that never assigns to a constant, and is shorter.
  const joined = scripts.join('\nNEXT_FILE();\n').replace(/^( *(?:for \()?)const /gm, '$1let ');
  const { code } = await minify(joined, terserOptions());
  return code.split(/[,;]NEXT_FILE\(\)[,;]/);
}

/** These run whole at once, so they are compiled as they download. The core has the licence, since no paint waits for it. */
const OPENINGS = { starter: `${EAGER_COMPILATION}\n;`, core: PREAMBLE, page: `${EAGER_COMPILATION}\n;` };

const asScripts = {
  name: 'as-scripts',
  async generateBundle(_, bundle) {
    // The first get the shortest property names.
    const rankOf = ({ name }) => ({ starter: '0', core: '1' })[name] ?? name;
    const chunks = Object.values(bundle).sort((one, other) => (rankOf(one) < rankOf(other) ? -1 : 1));
    const scripts = await minifyTogether(chunks.map((chunk) => scriptOf(chunk, bundle)));
    const release = createHash('sha256').update(scripts.join()).digest('hex').slice(0, 8);
    chunks.forEach(({ name, fileName }, index) => {
      delete bundle[fileName];
      const code = scripts[index].replaceAll(RELEASE_PLACEHOLDER, release).replace(/;?$/, ';');
      this.emitFile({
        type: 'asset',
        fileName: name === 'starter' ? 'freighter.js' : `freighter-${name}.js`,
        source: `${OPENINGS[name] ?? ''}${code}\n`,
      });
    });
  },
};

/** `compile` is the rollup plugins that turn the source into JavaScript. */
export const starterBuild = (folder, compile) => ({
  input: { ...BASES, ...PARTS },
  preserveEntrySignatures: false,
  output: {
    dir: folder,
    chunkFileNames: '[name].js',
    hoistTransitiveImports: false,
    freeze: false,
    manualChunks: chunkByPlugin(BASES, PARTS),
  },
  plugins: [ownCopies, leanManifests, pluginLists(generated), ...compile, asScripts],
});
