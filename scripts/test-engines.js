// Usage: npm run test:engines [-- chromium firefox firefox-short webkit chromium-110 firefox-115 firefox-no-anchors]
import { ensureQuickChromium, ensureFirefox, ensureWebKit } from './setup/browsers.js';
import { ensureOldChromium } from './setup/old-chromium.js';
import { ensureOldFirefox } from './setup/old-firefox.js';
import { ensurePackages } from './setup/packages.js';
import { fail, run } from './setup/run.js';

const ENGINES = {
  chromium: ensureQuickChromium,
  firefox: ensureFirefox,
  'firefox-short': ensureFirefox,
  webkit: ensureWebKit,
  'chromium-110': ensureOldChromium,
  'firefox-115': ensureOldFirefox,
  'firefox-no-anchors': ensureFirefox,
};
/** `firefox-short` is a part of `firefox`. */
const all = Object.keys(ENGINES).filter((name) => name !== 'firefox-short');
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
if (!chosen.every((name) => Object.hasOwn(ENGINES, name)))
  fail(`The engines are ${Object.keys(ENGINES).join(', ')}.`);

ensurePackages();
for (const name of chosen) await ENGINES[name]();
run('playwright', ['test', ...chosen.map((name) => `--project=${name}`)]);
