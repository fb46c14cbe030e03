// Usage: npm run fuzz [-- operations [seed]]
import { ensureChromium } from './setup/browsers.js';
import { ensurePackages } from './setup/packages.js';
import { fail, run } from './setup/run.js';

const [operations = '100000', seed = '1'] = process.argv.slice(2);
if (!/^\d+ \d+$/.test(`${operations} ${seed}`)) fail('Give whole numbers: npm run fuzz -- OPERATIONS SEED');

ensurePackages();
await ensureChromium();
run('playwright', ['test', '--project=chromium', 'e2e/runtime/fuzz'], {
  FUZZ_OPERATIONS: operations,
  FUZZ_SEED: seed,
});
