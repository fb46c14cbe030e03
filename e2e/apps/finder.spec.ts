import { readFileSync } from 'node:fs';
import { SCRIPT, expect, test } from '../support/test.ts';

const STYLE = `<style>
  [data-grid] { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px; margin: 20px 0; padding: 0 }
  [data-grid] > * { display: block; height: 80px; background: #eee }
</style>`;
const cards = (count = 6) =>
  Array.from({ length: count }, (_, index) => `<a class="i" href="/away.html">${index + 1}</a>`).join('');
/** The finder names no attribute, so `data-grid` lays a grid out without giving it a name. */
const grid = (attributes = '', count = 6) => `<div data-grid ${attributes}>${cards(count)}</div>`;

const panel = (page) => page.getByRole('dialog', { name: 'Freighter grid finder' });
const entries = (page) => panel(page).locator('.grids button');
const textIn = (page, name) => panel(page).getByRole('textbox', { name }).inputValue();
const wholePage = (page) => page.evaluate(() => document.documentElement.outerHTML);

/** The bookmark's address, as the builder's link has it. */
let address;
test.beforeEach(async ({ page, site }) => {
  if (address) return;
  await site.visit('/dist/builder.html');
  address = await page.getByRole('link', { name: 'Freighter grid finder' }).getAttribute('href');
});

/** As a browser runs a bookmark: decoded, and outside the page's policy for scripts. */
async function openFinder(page) {
  expect(await page.evaluate(decodeURIComponent(address.replace(/^javascript:/, '')))).toBeUndefined();
  await expect(panel(page)).toBeVisible();
}

test('a click on an outlined grid gives a rule that works when pasted', async ({ page, site }) => {
  const body = `<h2>New in</h2>${grid('id="c"')}`;
  await site.open(body, { head: STYLE });
  await page.evaluate((href) => void (location.href = href), address);
  await expect(entries(page)).toHaveText(['1 · New in']);
  expect(await page.locator('.outline').boundingBox()).toEqual(await page.locator('#c').boundingBox());

  await page.locator('#c > a').first().click();
  await expect(panel(page)).toContainText('It matches 1 element on this page');
  await expect(panel(page)).toContainText('Freighter is not on this page yet');
  await expect(page).toHaveURL(/page\.html$/);
  const rule = await textIn(page, 'Rule');
  expect(rule).toContain('<template data-freighter-for="#c" data-resize="page"></template>');

  site.serve('/freighter.min.js', readFileSync('dist/freighter.min.js'));
  await site.open(body, { head: STYLE + rule });
  await site.sees('1 2 3');
});

test('with Freighter it shows the result at once, and Escape leaves the page as it was', async ({
  page,
  site,
}) => {
  await site.open(`<input id="search">${grid('id="c"')}${grid('id="other"')}`, { head: STYLE + SCRIPT });
  await page.locator('#search').focus();
  const before = await wholePage(page);
  const requests = site.requests.length;
  await openFinder(page);

  await page.locator('#c > a').first().click();
  await site.sees('1 2 3');
  expect(await textIn(page, 'Rule')).not.toContain('<script');
  await site.press('Hide');
  await site.press('Next');
  await site.sees('2 3 4');
  await page.locator('#c > a').nth(2).click();
  await page.locator('#other > a').first().click();
  await site.sees('1 2 3', '#other');
  await expect(page.locator('#c [data-freighter-visible]')).toHaveCount(0);

  await page.keyboard.press('Escape');
  await expect.poll(() => wholePage(page)).toBe(before);
  await expect(page.locator('#search')).toBeFocused();
  expect(site.requests.slice(requests).filter((path) => path !== '/favicon.ico')).toEqual([]);
  site.serve('/away.html', 'Away');
  await page.locator('#c > a').first().click();
  await expect(page).toHaveURL(/away\.html$/);
});

test('opened again, there is still one finder, and it offers the grid that was on trial', async ({
  page,
  site,
}) => {
  await site.open(grid('id="c"'), { head: STYLE + SCRIPT });
  await openFinder(page);
  await entries(page).click();
  await site.sees('1 2 3');
  await openFinder(page);
  await expect(panel(page)).toContainText('Found 1 grid.');
});

test('its selectors avoid what is generated, passing or needs escapes', async ({ page, site }) => {
  const cases = [
    ['.team', grid('id="block-8f3a21c" class="css-1x2y3z team"')],
    ['.offers', grid('class="sc-bdVaJa kXpQwe offers" id=":r1:"')],
    ['.posts', grid('class="wp-container-core-4 is-layout-grid post-17 posts"')],
    ['.quotes', grid('class="elementor-element-abcd aos-animate is-active quotes" id="gallery-2"')],
    ['#news .row', `<section id="news"><div class="container">${grid('class="row gx-4"')}</div></section>`],
    [
      '.shop > .grid',
      `<div class="Shop_list__aqzwe shop">${grid('class="md:grid-cols-3 w-1/2 grid"')}</div>`,
    ],
    ['#über > div', `<div id="über">${grid()}</div>`],
  ];
  await site.open(cases.map(([, html]) => html).join(''), { head: STYLE });
  await openFinder(page);
  for (const [index, [selector]] of cases.entries()) {
    await entries(page).nth(index).click();
    expect(await textIn(page, 'Selector')).toBe(selector);
    await expect(panel(page)).not.toContainText('no name of its own');
  }
});

test('a grid with no name is still told from its twins, with a caution', async ({ page, site }) => {
  const section = `<div><div>${grid()}</div><div>${grid()}</div></div>`;
  await site.open(section + section, { head: STYLE });
  await openFinder(page);
  for (let index = 0; index < 4; index++) {
    await entries(page).nth(index).click();
    const matches = await page
      .locator('[data-grid]')
      .evaluateAll(
        (grids, selector) => [...document.querySelectorAll(selector)].map((match) => grids.indexOf(match)),
        await textIn(page, 'Selector'),
      );
    expect(matches).toEqual([index]);
    await expect(panel(page)).toContainText('paste the rule into this page only');
  }
});

test('grids that share a name can be taken together, and are counted', async ({ page, site }) => {
  const shelf = (name) => `<section class="${name}">${grid('class="products"')}</section>`;
  await site.open(shelf('related') + shelf('upsells'), { head: STYLE + SCRIPT });
  await openFinder(page);
  await entries(page).first().click();
  expect(await textIn(page, 'Selector')).toBe('.related > .products');
  await panel(page).getByRole('radio', { name: 'All 2 like it' }).check();
  expect(await textIn(page, 'Selector')).toBe('.products');
  await expect(panel(page)).toContainText('It matches 2 elements');
  await site.sees('1 2 3', '.upsells > div');
});

test('menus, forms, footers, a page’s columns and running sliders are left out', async ({ page, site }) => {
  const fields = `<div data-grid>${'<label>Name <input></label>'.repeat(3)}</div>`;
  const columns =
    '<div style="display: flex; height: 99px"><div style="flex: 1"><b>A</b></div><div style="flex: 3"><p>B</p></div><div style="flex: 2">C</div></div>';
  await site.open(
    `<nav>${grid()}</nav>${fields}${columns}<footer>${grid()}</footer>${grid('class="swiper-wrapper"')}${grid('data-freighter data-num-items-visible="3"')}`,
    { head: STYLE + SCRIPT },
  );
  await openFinder(page);
  await expect(panel(page)).toContainText('No grid is showing on this page');
  await expect(panel(page)).toContainText('Sliders that another script runs are left out');
});

test('it says when every item already fits', async ({ page, site }) => {
  await site.open(grid('id="c"', 3), { head: STYLE + SCRIPT });
  await openFinder(page);
  await entries(page).click();
  await expect(panel(page)).toContainText('All 3 items fit in one row here');
});

test('on a phone it finds stacked cards, and fits the screen', async ({ page, site }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const card = '<article><img src="/fixtures/cms/picture.svg" alt="" width="200" height="100"></article>';
  await site.open(`<div class="stories">${card.repeat(4)}</div>`, { head: '' });
  await openFinder(page);
  await entries(page).click();
  expect(await textIn(page, 'Selector')).toBe('.stories');
  const { x, y, width } = await panel(page).boundingBox();
  expect([x >= 0, x + width <= 375, y > 300]).toEqual([true, true, true]);
});

test('it works under a strict policy and a pushy theme, and the page’s text stays text', async ({
  page,
  site,
}) => {
  site.serve(
    '/theme.css',
    `${STYLE.replace(/<\/?style>/g, '')} html { font-size: 4px } html > :not(body), button, section { display: none !important }`,
  );
  await site.open(`<h2>&lt;img id=planted src=x&gt;</h2>${grid(`id='"><img/id=planted>' class="cards"`)}`, {
    head: '<link rel="stylesheet" href="/theme.css">',
    headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  });
  await openFinder(page);
  await entries(page).click();
  await expect(entries(page)).toHaveText('1 · <img id=planted src=x>');
  await expect(panel(page)).toHaveCSS('font-size', '14px');
  expect(await textIn(page, 'Selector')).toBe('.cards');
  await expect(page.locator('#planted')).toHaveCount(0);
});

test('it works from the keyboard, through to the clipboard', async ({ page, site, context, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test read the clipboard.');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await site.open(grid('id="c"'), { head: STYLE });
  await openFinder(page);
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(site.button('Copied')).toBeFocused();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await textIn(page, 'Rule'));
  await site.expectAccessible('freighter-finder');
});
