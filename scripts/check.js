// The quick part of `npm test`: everything that needs no browser and no build.
import { ensurePackages } from './setup/packages.js';
import { runSideBySide } from './setup/side-by-side.js';

const CACHE = '.cache';

const STEPS = {
  Format: ['prettier', '--check', '--cache', `--cache-location=${CACHE}/prettier`, '.'],
  // ESLint's cache does not see that a type has changed in another file. `npm test` uses none.
  ESLint: ['eslint', '--cache', `--cache-location=${CACHE}/eslint`, '.'],
  Types: ['tsc', '--noEmit', '--incremental', '--tsBuildInfoFile', `${CACHE}/types`],
  'Types of the WordPress plugin': ['tsc', '--noEmit', '-p', 'integrations/wordpress'],
  'Unit tests': ['playwright', 'test', '--project=unit'],
};

ensurePackages();
await runSideBySide(STEPS);
