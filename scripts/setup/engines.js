import { ensureFirefox, ensureQuickChromium, ensureWebKit } from './browsers.js';
import { ensureOldChromium } from './old-chromium.js';
import { ensureOldFirefox } from './old-firefox.js';
import { ensurePackages } from './packages.js';
import { fail } from './run.js';

/** What installs each engine, by the name of its project in playwright.config.ts. */
export const ENGINES = {
  chromium: ensureQuickChromium,
  firefox: ensureFirefox,
  'firefox-short': ensureFirefox,
  webkit: ensureWebKit,
  'chromium-110': ensureOldChromium,
  'firefox-115': ensureOldFirefox,
  'firefox-no-anchors': ensureFirefox,
};

export async function ensureEngines(names) {
  if (!names.every((name) => Object.hasOwn(ENGINES, name)))
    fail(`The engines are ${Object.keys(ENGINES).join(', ')}.`);
  ensurePackages();
  for (const name of names) await ENGINES[name]();
}
