import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import { cssText, fallbackStylesheet } from './scripts/build/css.js';
import { PREAMBLE, banner, terserOptions } from './scripts/build/minify.js';
import { modulesBuild } from './scripts/build/modules.js';
import { pluginLists } from './scripts/build/plugin-lists.js';
import { starterBuild } from './scripts/build/starter.js';
import { lowerSyntax } from './scripts/build/targets.js';
import { typescript } from './scripts/build/typescript.js';

const out = process.env.DIST ?? 'dist';
const compile = [cssText(), typescript()];
const compileWhole = [pluginLists(), ...compile];

/** `auto` imports `index`, so that a program using both has one Freighter. */
const autoEntry = { input: 'src/entries/auto.ts', external: ['./index.js'] };

function refuseCircles(warning, warn) {
  if (warning.code?.startsWith('CIRCULAR')) throw Error(warning.message);
  warn(warning);
}

/** TypeScript lists a union's members in the order in which it met them, which differs from run to run. */
const sortedUnions = {
  name: 'sorted-unions',
  renderChunk: (code) =>
    code.replace(/"[\w-]+"( \| "[\w-]+")+/g, (union) => union.split(' | ').sort().join(' | ')),
};

/** A classic script, minified. */
const singleFile = (input, file, ...morePlugins) => ({
  input,
  onwarn: refuseCircles,
  output: {
    file: `${out}/${file}`,
    format: 'iife',
    generatedCode: 'es2015',
    sourcemap: true,
    sourcemapPathTransform: (path) =>
      path.replace(/.*src\//, '../src/').replace(/.*generated:/, 'generated:'),
  },
  plugins: [...compileWhole, ...morePlugins, lowerSyntax(), terser(terserOptions(PREAMBLE))],
});

export default [
  { ...starterBuild(`${out}/freighter`, compile), onwarn: refuseCircles },
  singleFile('src/entries/whole.ts', 'freighter.min.js', fallbackStylesheet(banner)),
  singleFile('src/entries/lite.ts', 'freighter.lite.min.js'),
  { input: 'src/entries/index.ts', output: { file: `${out}/index.js`, banner }, plugins: compileWhole },
  { ...autoEntry, output: { file: `${out}/auto.js`, banner }, plugins: compile },
  modulesBuild(out, compile),
  {
    input: 'src/entries/index.ts',
    output: { file: `${out}/index.d.ts` },
    plugins: [dts(), sortedUnions],
    external: /\.css$|^generated:/,
  },
  { ...autoEntry, output: { file: `${out}/auto.d.ts` }, plugins: [dts()] },
];
