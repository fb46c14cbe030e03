// Usage: npm run pictures [-- part of a picture's name]
// Takes each picture in docs/pictures/ from the HTML or the attributes that the manual gives with it, and the demo's items.
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createDemoServer } from './demo-server.js';
import { MANUAL_PAGES, examplesIn } from './pictures/examples.js';
import { ensureChromium, quickChromium } from './setup/browsers.js';
import { ensurePackages } from './setup/packages.js';
import { ROOT } from './setup/run.js';

const WINDOW = { width: 800, height: 600 };
/** A picture that is not in a table is shown at its full size. */
const FULL_SIZE = ['hero'];
const SCALE_IN_TABLE = 0.55;

const pageOf = (html) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>A picture</title>
  <style>body { margin: 0; color: #101b36; font: 20px sans-serif; } main { padding: 20px 56px; }</style>
  <script src="/dist/freighter.min.js"></script><main>${html}</main>`;

/** Runs in the page. Stops every animation after this many ms, or after this share of its time. */
function freeze({ ms, share }) {
  const shadowRoots = [...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  for (const animation of [document, ...shadowRoots].flatMap((root) => root.getAnimations())) {
    const { endTime } = animation.effect.getComputedTiming();
    animation.pause();
    animation.currentTime = ms ?? (Number.isFinite(endTime) ? share * endTime : 0);
  }
}

async function freezeInMove(page, moment) {
  await page.evaluate(
    `window.Freighter.get(document.querySelector('[data-freighter]')).next(); (${freeze})(${JSON.stringify(moment)})`,
  );
}

/** What has to happen before a picture shows its subject. */
const POSES = {
  'hero-fade': (page) => freezeInMove(page, { share: 0.5 }),
  'hero-rise': (page) => freezeInMove(page, { ms: 470 }),
  'hero-zoom': (page) => page.evaluate(freeze, { share: 0.9 }),
  'logos-marquee': (page) => page.evaluate(freeze, { share: 0 }),
  async 'photos-lightbox'(page) {
    await page.locator('img').first().click();
    await page.locator('dialog img').first().waitFor();
    await page.waitForFunction(() => !document.getAnimations().length);
  },
};

async function take(page, origin, { picture, html }) {
  await page.route(
    '**/picture.html',
    (route) => route.fulfill({ contentType: 'text/html', body: pageOf(html) }),
    { times: 1 },
  );
  await page.goto(`${origin}/demo/picture.html`, { waitUntil: 'networkidle' });
  await (POSES[picture]?.(page) ?? page.evaluate(freeze, { share: 0.6 }));
  const box = (await page.locator('dialog[open]').count())
    ? { x: 0, y: 0, ...WINDOW }
    : await page.locator('main').boundingBox();
  // Playwright's own screenshots cannot be WebP.
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 85,
    clip: { ...box, scale: FULL_SIZE.includes(picture) ? 1 : SCALE_IN_TABLE },
  });
  writeFileSync(join(ROOT, `docs/pictures/${picture}.webp`), data, 'base64');
  await session.detach();
}

ensurePackages();
await ensureChromium();
const { chromium } = await import('playwright-core');
const server = createDemoServer();
await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
const browser = await chromium.launch(quickChromium());
const page = await browser.newPage({ viewport: WINDOW });
// The manual's examples name photos, and the demo has a drawing for each.
await page.route('**/*.jpg', (route) =>
  route.fulfill({ path: join(ROOT, `apps/demo/pictures/${basename(route.request().url(), '.jpg')}.svg`) }),
);

const examples = MANUAL_PAGES.flatMap(examplesIn).filter(({ picture }) =>
  picture?.includes(process.argv[2] ?? ''),
);
for (const example of examples) await take(page, `http://127.0.0.1:${server.address().port}`, example);
await browser.close();
server.close();
console.log(`Took ${examples.length} pictures.`);
