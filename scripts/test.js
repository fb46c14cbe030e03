import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureChromium } from './setup/browsers.js';
import { ensurePackages } from './setup/packages.js';
import { ROOT, fail, run } from './setup/run.js';

/** People take `dist/` straight from the repository, so it must be what the source builds. */
function checkBuild() {
  const fresh = mkdtempSync(join(ROOT, 'node_modules/.freighter-build-'));
  run('rollup', ['-c', '--silent'], { DIST: fresh });
  run('node', ['scripts/build/wordpress.js'], { DIST: fresh });
  run('node', ['scripts/build/editors.js'], { DIST: fresh });
  run('node', ['scripts/build/builder.js'], { DIST: fresh });
  const dist = join(ROOT, 'dist');
  const names = new Set([...readdirSync(fresh), ...readdirSync(dist)]);
  const isSame = (built, kept) =>
    existsSync(built) && existsSync(kept) && readFileSync(built).equals(readFileSync(kept));
  const stale = [...names].filter((name) => !isSame(join(fresh, name), join(dist, name)));
  rmSync(fresh, { recursive: true });
  if (stale.length) fail(`Stale in dist/: ${stale.join(', ')}. Run "npm run build" and commit the result.`);
  run('node', ['scripts/build/reference.js', '--check']);
}

ensurePackages();
await ensureChromium();
const steps = {
  Format: () => run('prettier', ['--check', '.']),
  ESLint: () => run('eslint', ['.']),
  Types: () => run('tsc', ['--noEmit']),
  'Types of the WordPress plugin': () => run('tsc', ['--noEmit', '-p', 'integrations/wordpress']),
  'Types of the builder': () => run('tsc', ['--noEmit', '-p', 'apps/builder']),
  'Types of the finder': () => run('tsc', ['--noEmit', '-p', 'apps/finder']),
  Build: checkBuild,
  Tests: () => run('playwright', ['test', '--project=unit', '--project=chromium', ...process.argv.slice(2)]),
};
for (const [name, step] of Object.entries(steps)) {
  console.log(`\n== ${name}`);
  step();
}
