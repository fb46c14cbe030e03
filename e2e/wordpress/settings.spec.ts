import { gallery, on, query } from './blocks.ts';
import { RELEASED } from './fixture.ts';
import { expect, test } from './test.ts';

const SETTINGS = 'options-general.php?page=freighter';

const products = `<style>ul.products { margin: 0; padding: 0; list-style: none }
  ul.products::after { content: ""; display: table; clear: both }
  li.product { float: left; width: 30%; height: 80px; margin-right: 3% }</style>
  <section class="related"><h2>Related</h2><ul class="products">${[1, 2, 3, 4, 5].map((number) => `<li class="product">Product ${number}</li>`).join('')}</ul></section>`;

const stored = (wp) => wp.php(`return get_option('freighter_settings');`);

async function save(wp, page, selectors) {
  await wp.logIn('admin');
  await wp.admin(SETTINGS);
  await page.getByLabel('Selectors').fill(selectors);
  await wp.button('Save Changes').click();
  await expect(page.getByText('Settings saved.')).toBeVisible();
}

test('the finder opens from the page, and what it gives makes a carousel', async ({ wp, page }) => {
  const id = wp.publish(products);
  await wp.logIn('admin');
  await wp.admin(SETTINGS);
  await page.getByLabel('Find a grid').fill(`/?p=${id}`);
  const [tab] = await Promise.all([page.waitForEvent('popup'), wp.button('Open the finder').click()]);
  await tab.locator('freighter-finder').waitFor({ state: 'attached' });
  await tab.getByText('Product 2').click();
  const rule = await tab.locator('freighter-finder').getByRole('textbox').first().inputValue();
  // Whether the rule is safe for the whole site depends on the other posts that it has by now.
  const place = rule.includes('This page only') ? 'this page only' : 'Selectors';
  await expect(tab.getByText(`Paste the rule into ${place}`)).toBeVisible();
  await page.getByLabel('Selectors').fill(rule);
  await wp.button('Save Changes').click();
  await expect(page.locator('.settings-error')).toContainText(/saved/i);
  await wp.visit(id);
  await wp.sees('1 2 3');
  await wp.button('Next').click();
  await wp.sees('2 3 4');
  expect(await wp.source(`${id}&freighter-finder=1`)).not.toContain('finder.js');
});

test('a block with its own switch on takes nothing from the site-wide settings', async ({ wp, page }) => {
  wp.setOption({
    version: 1,
    selectors: '.wp-block-gallery\n.wp-block-post-template',
    carousel: { version: 1, on: true, autoplay: true, arrows: false, desktop: 1 },
  });
  await wp.visit(wp.publish(gallery(wp.pictures, on()) + query(on())));
  await wp.sees('1 2 3', '.wp-block-gallery');
  await wp.sees('1 2 3', '.entry-content .wp-block-query');
  const content = page.locator('.entry-content');
  await expect(content.getByRole('button', { name: 'Next', exact: true })).toHaveCount(2);
  await expect(content.getByRole('button', { name: 'Pause' })).toHaveCount(0);
  await wp.visit(wp.publish(gallery(wp.pictures)));
  await expect(content.getByRole('button', { name: 'Pause' })).toBeVisible();
});

test('the form stores the released format, and shows it again', async ({ wp, page }) => {
  await wp.logIn('admin');
  await wp.admin(SETTINGS);
  await page.getByLabel('Selectors').fill(' .related ul.products,\n\n#team\n');
  for (const label of ['Loop', 'Dots', 'Load on every page'])
    await page.getByLabel(label, { exact: true }).check();
  await page.getByLabel('Desktop').fill('2');
  await wp.button('Save Changes').click();
  await expect(page.getByText('Settings saved.')).toBeVisible();
  expect(stored(wp)).toEqual(RELEASED.site.stored);
  await expect(page.getByLabel('Loop')).toBeChecked();

  await page.getByLabel('Desktop').fill('0');
  await wp.button('Save Changes').click();
  await expect(page.getByText('Desktop cannot be “0”. Use a number from 1 to 1000.')).toBeVisible();
  expect(stored(wp)).toEqual(RELEASED.site.stored);

  await page.getByLabel('Desktop').clear();
  await page.keyboard.type('2,5');
  await page.getByLabel('Look of the dots').selectOption('Bars');
  await wp.button('Save Changes').click();
  await expect(page.getByText('Settings saved.')).toBeVisible();
  expect(stored(wp).carousel).toEqual({ ...RELEASED.site.stored.carousel, desktop: 2.5, dotsLook: 'bars' });
});

test('a line that is no selector is kept, explained and not used, and stays text', async ({ wp, page }) => {
  const bad = ['products', '.a { color: red }', '.b >', 'ul[class', '</textarea><b id="bold">'];
  const good = ['[title="<b id=\'bold\'>"]', '.related > ul'];
  await save(wp, page, [...bad, ...good].join('\n'));
  await expect(page.getByLabel('Selectors')).toHaveValue([...bad, ...good].join('\n'));
  await expect(page.locator('.notice-warning')).toContainText(bad.map((line) => `“${line}” is not used.`));
  await expect(page.locator('#bold')).toHaveCount(0);

  await wp.visit(wp.publish(products));
  await expect(page.locator('.products [data-freighter-visible]').first()).toBeVisible();
  const rules = page.locator('template[data-freighter-for]');
  expect(await rules.evaluateAll((all) => all.map((rule) => rule.dataset.freighterFor))).toEqual(
    good.map((line) => expect.stringContaining(line)),
  );
});

test('a selector that a browser cannot use is pointed out', async ({ wp, page }) => {
  await save(wp, page, '.products:frist-child\nwww.example.com\nmain my-grid.a:not(.b) > ul');
  await expect(page.locator('.notice-warning')).toContainText([
    '“.products:frist-child” is not used',
    '“www.example.com” will match nothing',
  ]);
  await expect(page.locator('.notice-warning')).toHaveCount(2);
});

test('a whole rule may be pasted in place of its selector', async ({ wp, page }) => {
  await save(
    wp,
    page,
    `#team
<script src="freighter.min.js"\n  data-freighter-for=".related &gt; ul" data-resize="page"></script>
<script src="/freighter/freighter.js"></script><template data-freighter-for=".a > [b='c']" data-resize="page"></template>`,
  );
  await expect(page.getByLabel('Selectors')).toHaveValue(`#team\n.related > ul\n.a > [b='c']`);

  await page
    .getByLabel('Selectors')
    .fill('<!-- This page only: on other pages… -->\n<template data-freighter-for=".row"></template>');
  await wp.button('Save Changes').click();
  await expect(page.locator('.notice-warning')).toContainText(['look at your other pages']);
  await expect(page.getByLabel('Selectors')).toHaveValue('.row');
});

test('an author has no settings page, and a form without its nonce changes nothing', async ({ wp, page }) => {
  const form = { option_page: 'freighter', action: 'update', 'freighter_settings[selectors]': '.products' };
  const send = async () => (await page.request.post(`${wp.url}/wp-admin/options.php`, { form })).status();
  await wp.logIn('author');
  expect((await wp.admin(SETTINGS)).status()).toBe(403);
  expect(await send()).toBe(403);
  await wp.logIn('admin');
  expect(await send()).toBe(403);
  expect(stored(wp)).toBe(false);
});
