import browserslist from 'browserslist';
import { transformSync } from 'esbuild';

const ESBUILD_NAMES = { ios_saf: 'ios' };

/** The oldest version of each browser in package.json's `browserslist`. */
export function oldestVersions() {
  const oldest = new Map();
  for (const entry of browserslist()) {
    const [browser, versions] = entry.split(' ');
    const version = parseFloat(versions);
    if (version < (oldest.get(browser) ?? Infinity)) oldest.set(browser, version);
  }
  return [...oldest];
}

export const FLOOR = oldestVersions().map(
  ([browser, version]) => `${ESBUILD_NAMES[browser] ?? browser}${version}`,
);

/** A browser below the floor must still parse the drop-in, or it would log an error before it could be turned away. */
export const OLDEST_SYNTAX = 2020;

/** Rewrites the drop-in's newer syntax. The wrapper keeps esbuild's helpers out of the page's globals. */
export const lowerSyntax = () => ({
  name: 'lower-syntax',
  renderChunk: (code) =>
    transformSync(code, { target: [...FLOOR, `es${OLDEST_SYNTAX}`], format: 'iife', sourcemap: true }),
});
