import { SCRIPT, expect, test } from '../support/test.ts';
import { uploadFolder } from './builder-helpers.ts';
import { STYLE, cards, entries, grid, openFinder, panel, ruleIn, selectorIn } from './finder-helpers.ts';

// These tests must hear of every request that the finder makes.
test.use({ allowsCaching: false });

const wholePage = (page) => page.evaluate(() => document.documentElement.outerHTML);

test('a click on an outlined grid gives a rule that works when pasted', async ({ page, site }) => {
  await site.visit('/dist/builder.html');
  const address = await page.getByRole('link', { name: 'Freighter grid finder' }).getAttribute('href');
  const body = `<h2>New in</h2>${grid('id="c"')}`;
  await site.open(body, { head: STYLE });
  await page.evaluate((href) => void (location.href = href), address);
  await expect(entries(page)).toHaveText(['1 · New in']);
  expect(await page.locator('.outline').boundingBox()).toEqual(await page.locator('#c').boundingBox());

  await page.locator('#c > a').first().click();
  await expect(panel(page)).toContainText('It matches 1 element on this page');
  await expect(panel(page)).toContainText('Freighter is not on this page yet');
  await expect(page).toHaveURL(/page\.html$/);
  const rule = await ruleIn(page);
  expect(rule).toContain('<template data-freighter-for="#c" data-resize="page"></template>');

  uploadFolder(site);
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
  expect(await ruleIn(page)).not.toContain('<script');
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
  expect(
    site.requests
      .slice(requests)
      .filter((path) => path !== '/favicon.ico')
      .sort(),
  ).toEqual(['/away.html', '/page.html']);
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
    expect(await selectorIn(page)).toBe(selector);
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
        await selectorIn(page),
      );
    expect(matches).toEqual([index]);
    await expect(panel(page)).toContainText('Paste the rule into this page only');
    expect(await ruleIn(page)).toContain('<!-- This page only');
  }
});

test('grids that share a name can be taken together, and are counted', async ({ page, site }) => {
  const shelf = (name) => `<section class="${name}">${grid('class="products"')}</section>`;
  await site.open(shelf('related') + shelf('upsells'), { head: STYLE + SCRIPT });
  await openFinder(page);
  await entries(page).first().click();
  expect(await selectorIn(page)).toBe('.related > .products');
  await panel(page).getByRole('radio', { name: 'All 2 like it' }).check();
  expect(await selectorIn(page)).toBe('.products');
  await expect(panel(page)).toContainText('It matches 2 elements');
  await site.sees('1 2 3', '.upsells > div');
});

test('a row of pictures in a footer is offered', async ({ page, site }) => {
  const photos =
    '<a href="/away.html"><img src="/demo/pictures/fjord.svg" alt="Fjord" height="60"></a>'.repeat(6);
  await site.open(`<footer><div data-grid>${photos}</div></footer>`, { head: STYLE + SCRIPT });
  await openFinder(page);
  await expect(entries(page)).toHaveText(['1 · 6 items']);
});

test('menus, forms, footers, a page’s columns and running sliders are left out', async ({ page, site }) => {
  const fields = `<div data-grid>${'<label>Name <input></label>'.repeat(3)}</div>`;
  const columns =
    '<div style="display: flex; height: 99px"><div style="flex: 1"><b>A</b></div><div style="flex: 3"><p>B</p></div><div style="flex: 2">C</div></div>';
  await site.open(
    `<nav>${grid()}</nav>${fields}${columns}<footer>${grid()}</footer>${grid('class="swiper-wrapper"')}`,
    { head: STYLE + SCRIPT },
  );
  await openFinder(page);
  await expect(panel(page)).toContainText('no grid is showing');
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
  expect(await selectorIn(page)).toBe('.stories');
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
  expect(await selectorIn(page)).toBe('.cards');
  await expect(page.locator('#planted')).toHaveCount(0);
});

test('it works from the keyboard, through to the clipboard', async ({ page, site, context, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test read the clipboard.');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await site.open(grid('id="c"'), { head: STYLE });
  await openFinder(page);
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await ruleIn(page);
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(site.button('Copied')).toBeFocused();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await ruleIn(page));
  await site.expectAccessible('freighter-finder');
});

test('cards that wait to be scrolled to, or that a masonry script has placed, are found', async ({
  page,
  site,
}) => {
  const waiting = grid().replaceAll('class="i"', 'class="wow" style="visibility: hidden"');
  const placed = [0, 200, 400].map(
    (left) => `<div style="position: absolute; left: ${left}px; width: 180px; height: 90px"></div>`,
  );
  await site.open(`${waiting}<div style="position: relative; height: 90px">${placed.join('')}</div>`, {
    head: STYLE,
  });
  await openFinder(page);
  await expect(entries(page)).toHaveText(['1 · 6 items', '2 · 3 items']);
});

test.describe('on a site of several pages', () => {
  const row = (card = '') =>
    `<div class="container"><div data-grid class="row">${`<div class="col-4"><p class="${card}">Card</p></div>`.repeat(6)}</div></div>`;
  const menu = (current) =>
    ['page', 'about', 'shop']
      .map((name) => `<a href="${name}.html" class="${name === current ? 'active' : ''}">${name}</a>`)
      .join('');
  const canonical = (name) => `<link rel="canonical" href="https://example.com/${name}.html">`;

  /** What the rule should be, and the three pages: this one first. */
  const SITES = {
    'the body’s class': [
      'body.page-id-7 .container > .row',
      ['<body class="page page-id-7">' + row(), '<body class="page page-id-8">' + row(), row()],
    ],
    'its cards’ name': ['.row:has(> * > .team-item)', [row('team-item'), row('service-item'), row()]],
    'its address': [
      "html:has([rel=canonical][href$='/page.html']) .container > .row",
      ['page', 'about', 'shop'].map((name) => canonical(name) + row()),
    ],
    'the menu’s current entry': [
      "body:has(.active[href='page.html']) .row:has(> * > .team-item)",
      ['page', 'about', 'shop'].map((name) => menu(name) + row('team-item')),
    ],
    'what else is on it, where the menu is the same on all': [
      'body:has(#welcome):has(.prices) .container > .row',
      ['<p id="welcome"><p class="prices">', '<p id="welcome">', '<p class="prices">'].map(
        (more) => `${menu('page')}${row()}${more}`,
      ),
    ],
  };

  async function openSite(site, [own, about, shop], head) {
    site.serve('/about.html', `<!doctype html>${head}${about}About`);
    site.serve('/shop.html', `<!doctype html>${head}${shop}Shop`);
    await site.open(own + menu(), { head });
  }

  for (const [name, [selector, pages]] of Object.entries(SITES)) {
    test(`a nameless row is told from the other pages’ by ${name}`, async ({ page, site }) => {
      await openSite(site, pages, STYLE);
      await openFinder(page);
      await entries(page).click();
      expect(await selectorIn(page)).toBe(selector);
      await expect(panel(page)).toContainText('changes nothing on the 2 other pages');

      uploadFolder(site);
      await openSite(site, pages, STYLE + (await ruleIn(page)));
      await expect(page.locator('[data-freighter-visible]')).toHaveCount(3);
      for (const other of ['/about.html', '/shop.html']) {
        await site.visit(other);
        expect(
          await page.evaluate(async () =>
            Boolean((await Freighter.ready).get(document.querySelector('.row'))),
          ),
        ).toBe(false);
      }
    });
  }

  test('a grid that other pages have too can be taken there as well, and they are named', async ({
    page,
    site,
  }) => {
    await openSite(site, [menu('page') + row('team-item'), row('team-item'), row()], STYLE);
    await openFinder(page);
    await entries(page).click();
    await panel(page).getByRole('radio', { name: 'On every page that has it' }).check();
    expect(await selectorIn(page)).toBe('.row:has(> * > .team-item)');
    await expect(panel(page)).toContainText('It also makes a carousel on /about.html.');
  });

  test('where nothing tells the pages apart, the rule says that it is for this page only', async ({
    page,
    site,
  }) => {
    await openSite(site, [grid('class="team"'), grid('class="team"'), ''], STYLE);
    await openFinder(page);
    await entries(page).click();
    expect(await ruleIn(page)).toContain('<!-- This page only');
    await expect(panel(page)).toContainText('It would also change /about.html.');
  });

  test('it reads only plain pages of the same site, without cookies, and only once a grid is chosen', async ({
    page,
    site,
  }) => {
    const links = ['/logout', '/shop.html?add-to-cart=5', '/prices.pdf', `${site.otherOrigin}/far.html`];
    const cookies = [];
    site.serve('/away.html', (request, response) =>
      response.end(String(cookies.push(request.headers.cookie))),
    );
    await site.open(
      `${links.map((href) => `<a href="${href}">Link</a>`).join('')}<div data-grid>${cards()}</div>`,
      { head: STYLE },
    );
    await page.evaluate(() => (document.cookie = 'visit=1; max-age=60'));
    const before = site.requests.length;
    const requested = () => site.requests.slice(before).filter((path) => path !== '/favicon.ico');
    await openFinder(page);
    expect(requested()).toEqual([]);
    await entries(page).click();
    await ruleIn(page);
    expect([requested().sort(), cookies]).toEqual([['/away.html', '/page.html'], [undefined]]);
  });
});
