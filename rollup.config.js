import terser from '@rollup/plugin-terser';
import { readFileSync } from 'node:fs';
import { dts } from 'rollup-plugin-dts';
import { cssText, fallbackStylesheet } from './scripts/build/css.js';
import { internalPropertyNames } from './scripts/build/internal-names.js';
import { OLDEST_SYNTAX, lowerSyntax } from './scripts/build/targets.js';
import { packedLabels } from './scripts/build/labels.js';
import { pluginLists } from './scripts/build/plugin-lists.js';
import { typescript } from './scripts/build/typescript.js';

const { version, license } = JSON.parse(readFileSync('package.json', 'utf8'));
const banner = `/*! Freighter ${version} | ${license} */`;
/** Lets V8 compile the script while it downloads, off the main thread. */
const EAGER_COMPILATION = '//# allFunctionsCalledOnLoad';
const out = process.env.DIST ?? 'dist';
const compile = () => [pluginLists(), cssText(), packedLabels(), typescript()];

/** `auto` imports `index`, so that a program using both has one Freighter. */
const autoEntry = { input: 'src/entries/auto.ts', external: ['./index.js'] };

const internalNames = internalPropertyNames();

function refuseCircles(warning, warn) {
  if (warning.code === 'CIRCULAR_DEPENDENCY') throw Error(warning.message);
  warn(warning);
}

/** A classic script, minified. */
const dropIn = (input, file, ...morePlugins) => ({
  input,
  onwarn: refuseCircles,
  output: {
    file: `${out}/${file}`,
    format: 'iife',
    generatedCode: 'es2015',
    sourcemap: true,
    sourcemapPathTransform: (path) => path.replace(/.*src\//, '../src/'),
  },
  plugins: [
    ...compile(),
    ...morePlugins,
    lowerSyntax(),
    terser({
      ecma: OLDEST_SYNTAX,
      compress: { passes: 3, pure_getters: true, unsafe_arrows: true, unsafe_methods: true },
      mangle: { properties: { builtins: true, regex: internalNames } },
      // A classic script is decoded in the page's charset, and an optimiser may join it to one with no final semicolon.
      format: {
        ascii_only: true,
        preamble: `${banner}\n${EAGER_COMPILATION}\n;`,
        comments: false,
        wrap_func_args: false,
      },
    }),
  ],
});

export default [
  dropIn('src/entries/whole.ts', 'freighter.min.js', fallbackStylesheet(banner)),
  dropIn('src/entries/lite.ts', 'freighter.lite.min.js'),
  {
    input: 'src/entries/index.ts',
    output: { file: `${out}/index.js`, banner },
    plugins: compile(),
  },
  { ...autoEntry, output: { file: `${out}/auto.js`, banner }, plugins: compile() },
  {
    input: 'src/entries/index.ts',
    output: { file: `${out}/index.d.ts` },
    plugins: [dts()],
    external: /\.css$|^generated:/,
  },
  { ...autoEntry, output: { file: `${out}/auto.d.ts` }, plugins: [dts()] },
];
