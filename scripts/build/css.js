import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { FLOOR } from './targets.js';

/** The floor has no CSS nesting, so this also flattens it. */
const minify = (css) => transformSync(css, { loader: 'css', minify: true, target: FLOOR }).code.trim();

/** Lets the source import a stylesheet as minified text. */
export const cssText = () => ({
  name: 'css-text',
  load(id) {
    // A query makes another module of the same file.
    const [file] = id.split('?');
    return file.endsWith('.css')
      ? {
          code: `export default ${JSON.stringify(minify(readFileSync(file, 'utf8')))};`,
          map: { mappings: '' },
        }
      : null;
  },
});

const MOST_COUNTED = 12;
const COMMON_SPACINGS = [
  0, 2, 4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 24, 25, 28, 30, 32, 36, 40, 48, 50, 60, 64,
];

/** Not every browser can read a number from an attribute, and none from a class, so usual values get a rule each. */
const rulesFor = (name, property, values, unit = '') =>
  values
    .map((value) => {
      const forms = [...new Set([value, value + unit].map(String))];
      const selectors = forms.flatMap((text) => [
        `[data-${name}="${text}"]`,
        `[data-freighter-${name}="${text}"]`,
        `.freighter--${name}-${text}`,
      ]);
      return `:is([data-freighter],.freighter):is(${selectors.join()}){${property}:${value}${unit}}`;
    })
    .join('');

/** Emits the optional stylesheet that holds the layout until the script arrives. */
export const fallbackStylesheet = (banner) => ({
  name: 'fallback-stylesheet',
  generateBundle() {
    const counts = Array.from({ length: MOST_COUNTED }, (_, index) => index + 1);
    const css =
      readFileSync('src/entries/fallback.css', 'utf8') +
      rulesFor('num-items-visible', '--freighter-early-count', counts) +
      rulesFor('item-spacing', '--freighter-early-gap', COMMON_SPACINGS, 'px');
    this.emitFile({ type: 'asset', fileName: 'freighter.css', source: `${banner}\n${minify(css)}\n` });
  },
});
