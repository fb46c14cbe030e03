// Builds `dist/freighter/`: the starter, the core, and a part for each other plugin.
// Rollup splits the source into modules. Each is then rewritten as a script that hands its code to the starter.
import { transformSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { relative, resolve } from 'node:path';
import { minify } from 'terser';
import { chunkByPlugin } from './chunks.js';
import { PREAMBLE, terserOptions } from './minify.js';
import { importOf, pluginLists, pluginsOutside } from './plugin-lists.js';
import { FLOOR, OLDEST_SYNTAX } from './targets.js';

const BASES = { starter: resolve('src/entries/starter.ts'), core: resolve('src/entries/starter-core.ts') };
const PARTS = Object.fromEntries(
  pluginsOutside('starter-core').map((name) => [name, `generated:part-${name}`]),
);

/** These stand in until the code is known. */
const IMPORTS_PLACEHOLDER = 'FREIGHTER_IMPORTS';
const RELEASE_PLACEHOLDER = 'FREIGHTER_RELEASE';

const generated = {
  'generated:no-styles': 'export default "";',
  'generated:parts': `export const IMPORTS = ${IMPORTS_PLACEHOLDER}, RELEASE = "${RELEASE_PLACEHOLDER}";`,
  ...Object.fromEntries(
    Object.entries(PARTS).map(([name, id]) => [
      id,
      `${importOf(name)} import { installPlugins } from ${JSON.stringify(resolve('src/api/use.ts'))}; installPlugins([${name}]);`,
    ]),
  ),
};

/** The modules that the starter holds for the core and the plugins too. */
const SHARED = [
  /^src\/(starter\/(?!start-order|supplier)|entries\/starter\.ts)/,
  /^src\/options\/(breakpoints|core-options|entries|kinds|manifest|names|option|table|values|written)\.ts/,
  /^src\/plugins\/(catalogue|[\w-]+\/manifest|shared\/(find-grid|covered-content))/,
  /^src\/(discovery\/(rules|asking)|model\/geometry|render\/filler)\.ts/,
];
const isShared = (id) => SHARED.some((pattern) => pattern.test(relative('.', id).replaceAll('\\', '/')));
const OWN_COPY = '?starter';

/** Of any other module, the starter gets a copy with just the helpers that it uses. Such a module may keep no state. */
const ownCopies = {
  name: 'own-copies',
  async resolveId(source, importer) {
    if (!importer || !source.startsWith('.') || !(isShared(importer) || importer.endsWith(OWN_COPY)))
      return null;
    // Such a module may import a stylesheet, for code that the starter drops.
    if (source.endsWith('.css')) return 'generated:no-styles';
    const { id } = await this.resolve(source, importer.replace(OWN_COPY, ''));
    return isShared(id) ? id : id + OWN_COPY;
  },
};

/** Rewrites `import { a as b } from './core.js'` and `export { b as a }`. */
function asFunctionBody({ name, code }, exportAs) {
  const swap = (list, order) => list.replace(/([\w$]+) as ([\w$]+)/g, order);
  const [, exported = ''] = /^export \{(.*)\};$/m.exec(code) ?? [];
  const variable = exported.match(/[\w$]+(?= as )/g)?.find((local) => code.includes(`\nlet ${local} `));
  if (variable)
    throw Error(`The part ${name} exports the variable ${variable}, whose changes no other part would see.`);
  return code
    .replace(
      /^import \{(.*)\} from '\.\/(.*)\.js';$/gm,
      (_, list, from) => `const {${swap(list, '$1: $2')}} = exportsByPart["${from}"];`,
    )
    .replace(/^import '.*';$/gm, '')
    .replace(/^export \{.*\};$/m, () => `${exportAs} {${swap(exported, '$2: $1')}};`);
}

function scriptOf(chunk, imports) {
  if (chunk.name === 'starter') {
    const body = asFunctionBody(chunk, 'exportsByPart["starter"] =').replace(
      IMPORTS_PLACEHOLDER,
      JSON.stringify(imports),
    );
    return transformSync(body, { target: [...FLOOR, `es${OLDEST_SYNTAX}`], format: 'iife' }).code;
  }
  const code = `(exportsByPart) => {"use strict"; ${asFunctionBody(chunk, 'return')}}`;
  return `window[Symbol.for("${RELEASE_PLACEHOLDER}")]?.("${chunk.name}", ${code});`;
}

/** All are minified as one, so that they agree on the shortened property names. */
async function minifyTogether(scripts) {
  const { code } = await minify(scripts.join('\nNEXT_FILE();\n'), terserOptions());
  return code.split(/[,;]NEXT_FILE\(\)[,;]/);
}

const asScripts = {
  name: 'as-scripts',
  async generateBundle(_, bundle) {
    const chunks = Object.values(bundle).sort((one, other) => (one.name < other.name ? -1 : 1));
    const importsOf = (chunk) =>
      chunk.imports.map((file) => bundle[file].name).filter((name) => !(name in BASES));
    const imports = Object.fromEntries(
      chunks.map((chunk) => [chunk.name, importsOf(chunk)]).filter(([, names]) => names.length),
    );
    const scripts = await minifyTogether(chunks.map((chunk) => scriptOf(chunk, imports)));
    const release = createHash('sha256').update(scripts.join()).digest('hex').slice(0, 8);
    chunks.forEach(({ name, fileName }, index) => {
      delete bundle[fileName];
      const code = scripts[index].replaceAll(RELEASE_PLACEHOLDER, release).replace(/;?$/, ';');
      this.emitFile({
        type: 'asset',
        fileName: name === 'starter' ? 'freighter.js' : `freighter-${name}.js`,
        source: `${PREAMBLE}${code}\n`,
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
    manualChunks: chunkByPlugin(BASES, PARTS),
  },
  plugins: [ownCopies, pluginLists(generated), ...compile, asScripts],
});
