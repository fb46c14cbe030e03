import { filesToTry, parseSrcset } from '../../../src/plugins/lightbox/files.ts';
import { expect, test } from '../../support/test.ts';
import { dialogOf, expectFile, gallery, item, largeOf, servePicture, servePictures } from './support.ts';

const BLANK = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const SPACER = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='600' height='400'/%3E";
const COVER = 'style="position:absolute; inset:0"';
const BADGE = '<img alt="Sale" src="/badge-400.svg" style="position:absolute; width:60px; height:40px">';
const sizes = (name) => `/${name}-400.svg 400w, /${name}-800.svg 800w,/${name}-2400.svg 2400w`;
const small = (name, attributes = '') => `<img alt="" src="/${name}-400.svg" ${attributes}>`;

/** In each, the file to show is the one that is 2400 px wide. */
const MARKUP = {
  'WordPress, linked to the file': (n) =>
    `<figure><a href="/${n}-2400.svg">${small(n, `srcset="/${n}-400.svg 400w, /${n}-800.svg 800w"`)}</a></figure>`,
  'Webflow, Ghost and Dawn': (n) => small(n, `loading="lazy" srcset="${sizes(n)}" sizes="300px"`),
  'Dawn, with a second picture for hovering': (n) =>
    small(n, `srcset="${sizes(n)}" sizes="300px"`) +
    small('other', 'style="position:absolute; inset:0; opacity:0"'),
  "Shopify's older themes": (n) =>
    `<img alt="" src="${BLANK}" data-src="/${n}-{width}.svg" data-widths="[400, 800, 2400]">`,
  'WooCommerce, with a badge': (n) => BADGE + small(n, `data-large_image="/${n}-2400.svg"`),
  Squarespace: (n) =>
    `<a class="gallery-grid-lightbox-link" href="?itemId=${n}"><img alt="" data-src="/${n}-2400.svg"></a>`,
  'a picture element': (n) =>
    `<picture><source media="(max-width: 300px)" srcset="/other-2400.svg 2400w"><source type="image/x-new" srcset="/other-2400.svg 2400w">
    <source srcset="${sizes(n)}" sizes="300px">${small(n)}</picture>`,
  densities: (n) => small(n, `width="400" srcset="/${n}-400.svg, /${n}-2400.svg 6x"`),
  lazysizes: (n) =>
    `<picture><source srcset="${BLANK}" data-srcset="${sizes(n)}"><img alt="" src="${BLANK}" data-src="/${n}-400.svg"></picture>`,
  'WP Rocket': (n) =>
    `<img alt="" src="${SPACER}" data-lazy-srcset="${sizes(n)}"><noscript>${small(n)}</noscript>`,
  'jQuery Lazy Load': (n) =>
    `<img alt="" src="/other-400.svg" data-lazy="true" data-original="/${n}-2400.svg">`,
  'Gatsby, with a spacer': (n) =>
    `<img alt="" aria-hidden="true" src="${SPACER}"><img alt="" data-src="/${n}-2400.svg" style="position:absolute; inset:0; opacity:0">`,
  'an icon in the words': (n) =>
    `<p><img alt="" width="16" src="/badge-400.svg"> New</p><img alt="" src="/${n}-2400.svg">`,
  'a link over the picture': (n) => `${small(n)}<div ${COVER}><a href="/${n}-2400.svg">View</a></div>`,
  'a link in the words, to another picture': (n) =>
    `<img alt="" src="/${n}-2400.svg"><a href="/other-2400.svg">Plan</a>`,
  'a background in a link': (n) =>
    `<a href="/${n}-2400.svg" style="height:140px; background:url(/${n}-400.svg)"></a>`,
  'a named file': (n) => `<a href="/other-2400.svg">${small(n, `data-freighter-full="/${n}-2400.svg"`)}</a>`,
  'a named file that is missing': (n) =>
    small(n, `data-freighter-full="/gone.jpg" srcset="${sizes(n)}" sizes="300px"`),
};

test('a step finds the large file in what sites write, far from the view too @engine', async ({
  site,
  page,
}) => {
  const kinds = Object.entries(MARKUP);
  servePictures(site, ['badge', 'other', ...kinds.map((_, index) => index + 1)]);
  await site.open(gallery('', (n) => kinds[n - 1][1](n), kinds.length));
  await item(page, 1).click();
  for (const [index, [name]] of kinds.entries()) {
    await expectFile(page, `/${index + 1}-2400.svg`, name);
    await page.keyboard.press('ArrowRight');
  }
});

test('a click shows the picture under it, but never a badge, and an icon is no picture', async ({
  site,
  page,
}) => {
  servePictures(site, ['badge', 'a', 'b', 'c', 'plan']);
  const half = (name) => `<img alt="${name}" src="/${name}-2400.svg" style="width:45%">`;
  const content = [
    `${BADGE}<img alt="" src="/a-2400.svg" style="height:100px"><a href="/plan-2400.svg">Plan</a>`,
    half('b') + half('c'),
    '<img class="icon" alt="" src="/badge-400.svg" style="width:24px; height:24px"> Free returns',
  ];
  await site.open(gallery('', (n) => content[n - 1], 3));
  for (const [target, file] of [
    [page.getByAltText('Sale'), 'a'],
    [page.getByText('Plan'), 'plan'],
    [page.getByAltText('c', { exact: true }), 'c'],
  ]) {
    await target.click();
    await expectFile(page, `/${file}-2400.svg`);
    await expect(page.locator('[part=freighter-counter]')).toContainText('of 2');
    await page.keyboard.press('Escape');
  }
  await page.locator('.icon').click();
  await expect(dialogOf(page)).toHaveCount(0);
});

test("a link opens it if it has the picture's own path, or the full picture is named", async ({
  site,
  page,
}) => {
  servePictures(site, ['a']);
  servePicture(site, '/photo/1', 1200);
  const content = [
    '<a href="/photo/1?w=2400"><img alt="One" src="/photo/1?w=400"></a>',
    `<p data-freighter-full="/a-2400.svg" style="margin:0"><a href="/elsewhere">${small('a', 'style="height:90px"')}</a><a href="#buy">Buy</a></p>`,
    `<a href="#product">${small('a')}</a>`,
  ];
  await site.open(gallery('', (n) => content[n - 1], 3));
  for (const [n, file] of [
    [1, '/photo/1?w=2400'],
    [2, '/a-2400.svg'],
  ]) {
    await item(page, n).locator('a').first().press('Enter');
    await expectFile(page, file);
    await page.keyboard.press('Escape');
  }
  await page.getByText('Buy').click();
  await expect(page).toHaveURL(/#buy$/);
  await item(page, 3).click();
  await expect(page).toHaveURL(/#product$/);
  await expect(dialogOf(page)).toHaveCount(0);
});

test('a phone downloads what it can show, and more on zooming, in the way that the page asks', async ({
  site,
  page,
}) => {
  servePictures(site, [1, 2, 3]);
  const referrers = [];
  page.on(
    'request',
    (request) => request.url().endsWith('.svg') && referrers.push(request.headers().referer),
  );
  await page.setViewportSize({ width: 480, height: 700 });
  const attributes = (n) => `srcset="${sizes(n)}" sizes="100px" referrerpolicy="no-referrer" crossorigin`;
  await site.open(gallery('', (n) => `<a href="/${n}-2400.svg">${small(n, attributes(n))}</a>`, 3));
  await item(page, 2).click();
  await expectFile(page, '/2-800.svg');
  expect(site.requests.filter((path) => path.includes('2400'))).toEqual([]);
  await site.press('Zoom');
  await expectFile(page, '/2-2400.svg');
  await expect(largeOf(page)).toHaveJSProperty('offsetWidth', 480);
  await expect(largeOf(page)).toHaveJSProperty('crossOrigin', 'anonymous');
  expect(referrers.filter(Boolean)).toEqual([]);
});

test('a picture is no larger than its file, whatever its srcset claims', async ({ site, page }) => {
  servePictures(site, ['a']);
  await site.open(gallery('', () => small('a', 'srcset="/a-400.svg 2500w"'), 3));
  await item(page, 1).click();
  await expectFile(page, '/a-400.svg');
  await expect(largeOf(page)).toHaveJSProperty('offsetWidth', 400);
});

test("a phone takes one of WordPress's smaller sizes, but not a crop", () => {
  const first = (srcset, savesData = true) =>
    filesToTry(
      { named: ['/sea-scaled.jpg'], sized: parseSrcset(srcset, 1), plain: [] },
      { width: 1000, savesData },
    )[0];
  const uncropped = '/sea-768x512.jpg 768w, /sea-1024x683.jpg 1024w, /sea-2048x1365.jpg 2048w';
  expect(first(uncropped)).toBe('/sea-1024x683.jpg');
  expect(first(uncropped, false)).toBe('/sea-scaled.jpg');
  expect(first('/sea-768x512.jpg 768w')).toBe('/sea-scaled.jpg');
  expect(first('/sea-600x600.jpg 600w, /sea-1200x1200.jpg 1200w')).toBe('/sea-scaled.jpg');
});

test('a comma in an address does not part a srcset', () => {
  expect(parseSrcset('\n /w_4,h_3/a.jpg 4w,/w_8,h_6/a.jpg  1.5x , b.jpg, c.jpg', 100)).toEqual([
    { url: '/w_4,h_3/a.jpg', width: 4 },
    { url: '/w_8,h_6/a.jpg', width: 150 },
    { url: 'b.jpg', width: 100 },
    { url: 'c.jpg', width: 100 },
  ]);
});
