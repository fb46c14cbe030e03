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

test('a selector makes a carousel wherever it matches, and other pages get no script', async ({
  wp,
  page,
}) => {
  await save(wp, page, '.related ul.products');
  await wp.visit(wp.publish(products));
  await wp.sees('1 2 3');
  await wp.button('Next').click();
  await wp.sees('2 3 4');
  expect(await wp.source(wp.publish(products.replace('"related"', '"shop"')))).not.toMatch(
    /freighter\.min|data-freighter/,
  );
});

test('the form stores the released format, and shows it again', async ({ wp, page }) => {
  await wp.logIn('admin');
  await wp.admin(SETTINGS);
  await page.getByLabel('Selectors').fill(' .related ul.products,\n\n#team\n');
  for (const label of ['Loop', 'Dots', 'Load on every page']) await page.getByLabel(label).check();
  await page.getByLabel('Desktop').fill('2');
  await wp.button('Save Changes').click();
  await expect(page.getByText('Settings saved.')).toBeVisible();
  expect(stored(wp)).toEqual(RELEASED.site.stored);
  await expect(page.getByLabel('Loop')).toBeChecked();

  // As in a browser that does not check numbers.
  await page.locator('form[action="options.php"]').evaluate((form) => (form.noValidate = true));
  await page.getByLabel('Desktop').fill('0');
  await wp.button('Save Changes').click();
  await expect(page.getByText('Desktop cannot be “0”. Use a number from 1 to 1000.')).toBeVisible();
  expect(stored(wp)).toEqual(RELEASED.site.stored);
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
  expect(await rules.evaluateAll((all) => all.map((rule) => rule.dataset.freighterFor))).toEqual(good);
});

test('a whole rule may be pasted in place of its selector', async ({ wp, page }) => {
  await save(
    wp,
    page,
    '#team\n<script src="freighter.min.js"\n  data-freighter-for=".related &gt; ul" data-resize="page"></script>',
  );
  await expect(page.getByLabel('Selectors')).toHaveValue('#team\n.related > ul');
});

test('a selector loads the script unless the page lacks a class or an id that it needs', ({ wp }) => {
  const page = `<div id=team class='grid md:cols-3\nçà'><ul class="products">`;
  const expected = {
    '#team > .products': true,
    '.grid.çà': true,
    '.absent, .grid': true,
    '.grid:not(.absent)': true,
    ':is(.absent, .grid) ul': true,
    '.md\\:cols-3': true,
    '[href$=".pdf"]': true,
    '.grid .absent': false,
    '.team': false,
    '.product': false,
    '#products, .absent': false,
  };
  const answers = wp.php(
    'return array_map(fn($selector) => Freighter\\has_carousel($input[0], [$selector]), $input[1]);',
    [page, Object.keys(expected)],
  );
  expect(Object.fromEntries(Object.keys(expected).map((key, index) => [key, answers[index]]))).toEqual(
    expected,
  );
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
