// Usage: npm test [-- part of a spec's name]
import { ensureEngines } from './setup/engines.js';
import { run } from './setup/run.js';
import { runSideBySide } from './setup/side-by-side.js';

await ensureEngines(['chromium']);
// The slowest come first, so that the cores finish together.
await runSideBySide({
  ESLint: ['eslint', '.'],
  Build: ['node', 'scripts/check-build.js'],
  Format: ['prettier', '--check', '.'],
  Types: ['tsc', '--noEmit'],
  'Types of the WordPress plugin': ['tsc', '--noEmit', '-p', 'integrations/wordpress'],
  'Types of the builder': ['tsc', '--noEmit', '-p', 'apps/builder'],
  'Types of the finder': ['tsc', '--noEmit', '-p', 'apps/finder'],
});
console.log('\n== Tests');
run('playwright', ['test', '--project=unit', '--project=chromium', ...process.argv.slice(2)]);
