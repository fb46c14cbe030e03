import { readFileSync } from 'node:fs';
import { internalPropertyNames } from './internal-names.js';
import { OLDEST_SYNTAX } from './targets.js';

const { version, license } = JSON.parse(readFileSync('package.json', 'utf8'));
export const banner = `/*! Freighter ${version} | ${license} */`;

/** Lets V8 compile the script while it downloads, off the main thread. */
export const EAGER_COMPILATION = '//# allFunctionsCalledOnLoad';

/** An optimiser may join a classic script to one with no final semicolon. */
export const PREAMBLE = `${banner}\n${EAGER_COMPILATION}\n;`;

const internalNames = internalPropertyNames();

export const terserOptions = (preamble) => ({
  ecma: OLDEST_SYNTAX,
  compress: {
    passes: 3,
    pure_getters: true,
    unsafe_arrows: true,
    keep_fargs: false,
    inline: 1,
    unsafe: true,
  },
  mangle: { properties: { builtins: true, regex: RegExp(`^(${internalNames.join('|')})$`) } },
  // A classic script is decoded in the page's charset, whatever that is.
  format: { ascii_only: true, preamble, comments: false, wrap_func_args: false },
});
