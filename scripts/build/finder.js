import { build, transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fail } from '../setup/run.js';
import { FLOOR } from './targets.js';

/** Firefox stores no longer address in a bookmark. */
const LONGEST_BOOKMARK = 65_536;

/** What a browser would read as part of an address, or escape anyway. Escaping more would only make it longer. */
const NEEDS_ESCAPE = /[%#?\s"<>]/g;

const cssText = {
  name: 'css-text',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code.trim(), loader: 'text' };
    }),
};

/** The finder, as the address of a bookmark. */
export async function bookmarklet() {
  const { outputFiles } = await build({
    entryPoints: ['apps/finder/main.ts'],
    bundle: true,
    minify: true,
    target: FLOOR,
    plugins: [cssText],
    write: false,
  });
  // A bookmarklet that ends in a string replaces the page with it.
  const code = `${outputFiles[0].text.trim()}void 0`;
  const address = `javascript:${code.replace(NEEDS_ESCAPE, encodeURIComponent)}`;
  if (address.length > LONGEST_BOOKMARK) fail('The finder has grown too long for a bookmark.');
  return address;
}
