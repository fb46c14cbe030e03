import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { FOLDER, STARTER, holdBack, pageGrid, partOf } from '../support/starter.ts';
import { SCRIPT, carousel, expect, items, test } from '../support/test.ts';

// These tests hold back or count the requests for the starter’s parts.
test.use({ allowsCaching: false });

const head = STARTER;
const HERO = carousel(
  'data-num-items-visible="1" data-wrap="loop" data-dots data-auto-scroll data-auto-scroll-interval="99s"',
  items(4),
);
const fetched = (site) => [...new Set(site.requests.filter((path) => path.startsWith('/dist/')))];
const bytesOf = (paths) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(`.${path}`), { level: 9 }).length, 0);

async function expectToWork(site, view = '2 3 4') {
  await site.press('Next');
  await site.sees(view);
}

test('a page with no carousel gets the starter alone, until one comes', async ({ site }) => {
  await site.open('<p>Words</p><div data-freighter="off"></div>', { head });
  await site.edit('await nextFrames(4)');
  expect(fetched(site)).toEqual([`${FOLDER}freighter.js`]);
  expect(bytesOf(fetched(site))).toBeLessThanOrEqual(9000);
  await site.edit(`document.body.insertAdjacentHTML('afterbegin', ${JSON.stringify(carousel())})`);
  await expectToWork(site);
});

for (const [name, html, view, budget] of [
  ['a hero', HERO, '2', 44_000],
  ['a hero with a grid', pageGrid() + HERO.replace('id="c"', ''), '2 3 4', 52_000],
]) {
  test(`${name} stays within its bytes`, async ({ site }) => {
    await site.open(html, { head });
    await expectToWork(site, view);
    expect(bytesOf(fetched(site)), fetched(site).join(' ')).toBeLessThanOrEqual(budget);
  });
}

test('an option, a language, a control or a slip that comes later brings its part', async ({
  site,
  page,
}) => {
  await site.open(carousel(), { head });
  await expectToWork(site);
  expect(fetched(site)).toHaveLength(2);
  await site.edit(`c.dataset.rows = 2; c.dataset.scrollby = 2; document.documentElement.lang = 'de';
    c.insertAdjacentHTML('afterend', '<p data-freighter-status="{total}"></p>')`);
  await site.sees('1 4 2 5 3 6');
  await expect(site.button('Weiter')).toBeVisible();
  await expect(page.locator('[data-freighter-status]')).toHaveText('9');
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('Did you mean data-scroll-by?')]);
});

test('a part that only listens joins a running grid without measuring it again', async ({ site, page }) => {
  const letThrough = holdBack(site, [partOf('media')]);
  const picture = (number) =>
    `<img alt="${number}" loading="lazy" width="90" height="90" src="/${number}.svg">`;
  await site.open(pageGrid('', items(9, 'div', picture)), { head });
  await expectToWork(site);
  await site.edit(`await nextFrames(4); window.probes = 0;
    new MutationObserver(() => probes++).observe(c, { attributeFilter: ['data-freighter-probe'] })`);
  letThrough();
  await expect(page.getByAltText('5')).toHaveAttribute('loading', 'eager');
  expect(await site.edit('return probes')).toBe(0);
});

test('a click waits for the lightbox, and the carousel does not', async ({ site, page }) => {
  const letThrough = holdBack(site, [partOf('lightbox')]);
  const photo = (number) =>
    `<a href="/fixtures/cms/picture.svg"><img alt="Photo ${number}" src="/fixtures/cms/picture.svg"></a>`;
  await site.open(carousel('data-lightbox', items(9, 'div', photo)), { head });
  await expectToWork(site);
  await page.getByAltText('Photo 3').click();
  letThrough();
  await expect(page.getByRole('dialog', { name: 'Photo 3' })).toBeVisible();
});

test('a click on the author’s own control waits for the rest', async ({ site, page }) => {
  const letThrough = holdBack(site);
  await site.open(`${carousel()}<a href="/away" data-freighter-go="4">Fourth</a>`, { head });
  await page.getByText('Fourth').click();
  letThrough();
  await site.sees('4 5 6');
});

test('carousels on the screen start first, and the others unasked or when script wants them', async ({
  site,
}) => {
  const note = `<script>const order = []; addEventListener('freighter:init', ({ target }) => order.push(target.id))</script>`;
  const far = (id) => `<div style="height: 3000px"></div><div id="${id}" data-freighter>${items(3)}</div>`;
  const letThrough = holdBack(site);
  await site.open(far('above') + far('near') + far('below'), { head: note + head });
  await site.edit('near.scrollIntoView(); await nextFrames()');
  letThrough();
  await expect.poll(() => site.edit('return order')).toEqual(['near', 'above', 'below']);
  await site.open(far('c'), { head });
  expect(
    await site.edit('return (await Freighter.ready).get(c).getCarouselState().carouselItems.length'),
  ).toBe(3);
});

test('Freighter.ready gives the whole script API, in every file', async ({ site }) => {
  site.serve('/more.html', items(5));
  for (const script of [STARTER, SCRIPT]) {
    await site.open(`<div id="c">${items(9)}</div>`, { head: script });
    const problem =
      await site.edit(`const carousel = new (await Freighter.ready)(c, 'stretch', 'none', { numItemsVisible: 3, center: true });
      await carousel.load('/more.html');
      await carousel.goTo(4);
      try { carousel.setCarouselProperties({ rows: 0 }) } catch (error) { return error.message }`);
    await site.sees('4 5');
    expect(problem).toContain('Use a whole number from 1 to 100');
  }
});

const strict = (trustedTypes = '') => ({
  'content-security-policy': `script-src 'nonce-n1'; style-src 'self'; require-trusted-types-for 'script'; ${trustedTypes}`,
});

test('it works from another origin, deferred, twice, and beside the whole file @engine', async ({ site }) => {
  for (const scripts of [
    `<script src="${site.otherOrigin}${FOLDER}freighter.js"></script>`,
    STARTER.replace('src', 'defer src'),
    STARTER + STARTER,
    STARTER + SCRIPT,
    SCRIPT + STARTER,
    `${STARTER}<script>var URL, self, origin = URL = self = 1</script>`,
  ]) {
    await site.open(carousel('data-dots'), { head: scripts });
    await expectToWork(site);
    expect(await site.edit(`return c.shadowRoot.querySelectorAll('[part~=freighter-next]').length`)).toBe(1);
  }
  expect(site.warnings).toEqual([]);
});

test('it works under a strict policy, from the page’s origin or another', async ({ site, page }) => {
  for (const [origin, headers] of [
    [site.origin, strict("trusted-types 'none'")],
    [site.otherOrigin, strict()],
  ]) {
    await site.open(carousel('data-dots'), {
      head: `<script nonce="n1" src="${origin}${FOLDER}freighter.js"></script>`,
      headers,
    });
    await site.press('Go to page 5');
    await expect(page.locator('[data-freighter-current]')).toHaveText('5');
  }
});

test('it works from disk', async ({ page }) => {
  await page.goto(pathToFileURL(resolve('fixtures/from-disk.html')).href);
  await page.getByRole('button', { name: 'Go to page 2' }).click();
  await expect(page.locator('[data-freighter-current]')).toHaveText('Two');
});

test('joined to another script or inlined, it finds its folder from the head', async ({ site }) => {
  const code = readFileSync(`.${FOLDER}freighter.js`, 'utf8');
  const folder = `<template data-freighter-folder="${FOLDER.slice(0, -1)}"></template>`;
  site.serve('/cache/all.js', `window.other = function () {}\n${code}`);
  for (const script of ['<script src="/cache/all.js"></script>', `<script>${code}</script>`]) {
    await site.open(carousel(), { head: script + folder });
    await expectToWork(site);
  }
});

test('nothing in the body has a say in where script comes from', async ({ site }) => {
  const wrong = `<base href="/wrong/"><template data-freighter-folder="/wrong/"></template><img name="currentScript" alt="">
    <form name="head"><template data-freighter-folder="/wrong/"></template></form>`;
  await site.open(wrong + carousel(), { head: '<script defer src="dist/freighter/freighter.js"></script>' });
  await expectToWork(site);
  expect(site.requests.filter((path) => path.startsWith('/wrong/'))).toEqual([]);
});
