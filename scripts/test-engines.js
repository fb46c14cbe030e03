// Usage: npm run test:engines [-- chromium firefox firefox-short webkit chromium-110 firefox-115 firefox-no-anchors]
import { ENGINES, ensureEngines } from './setup/engines.js';
import { run } from './setup/run.js';

/** `firefox-short` is a part of `firefox`. */
const all = Object.keys(ENGINES).filter((name) => name !== 'firefox-short');
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;

await ensureEngines(chosen);
run('playwright', ['test', ...chosen.map((name) => `--project=${name}`)]);
