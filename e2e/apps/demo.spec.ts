import { readFileSync } from 'node:fs';
import { NO_EMULATION, expect, test } from '../support/test.ts';

const PAGES = ['index', 'sizing', 'layouts', 'designs', 'shops', 'visitors', 'content', 'checkout'];
const { products } = JSON.parse(readFileSync('apps/demo/products.json', 'utf8'));

const inView = (example) => example.locator('.live [data-freighter-visible]');
const press = (example, name) => example.getByRole('button', { name, exact: true }).click();

for (const name of PAGES) {
  for (const width of [375, 1280]) {
    test(`${name} at ${width} px runs every example cleanly`, async ({ page, site }) => {
      test.slow(); // Axe checks the contrast of every colored word of code.
      const failures = [];
      page.on('response', (reply) => reply.status() >= 400 && failures.push(reply.url()));
      await page.setViewportSize({ width, height: 800 });
      await site.visit(`/demo/${name}.html`);

      for (const example of await page.locator('.example').all()) {
        const isOff = width > 768 && (await example.getAttribute('id')) === 'phones-only';
        await expect(inView(example).first()).toHaveCount(isOff ? 0 : 1);
        await expect(example.locator('pre')).toContainText('freighter');
        await expect(example.locator('pre')).not.toContainText('data-freighter-visible');
      }
      await expect(page.locator('[aria-busy]')).toHaveCount(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await site.expectAccessible('html');
      expect([...site.warnings, ...failures]).toEqual([]);
    });
  }
}

test('every page has the same navigation', () => {
  for (const name of PAGES.filter((each) => each !== 'checkout')) {
    const [navigation] = readFileSync(`apps/demo/${name}.html`, 'utf8').match(/<nav[^]*?<\/nav>/);
    expect(navigation.match(/(?<=href=")\w+/g).join(' '), name).toBe(
      'sizing layouts designs shops visitors content builder',
    );
  }
});

test('at 320 px the card with the class is whole, and pictures fill the row asked for by class', async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await site.visit('/demo/');
  const card = await inView(page.locator('#page')).boundingBox();
  const frame = await page.locator('#page .exhibit').boundingBox();
  expect(card.x + card.width).toBeLessThanOrEqual(frame.x + frame.width - 8);

  await site.visit('/demo/content.html');
  await page.locator('#by-class').scrollIntoViewIfNeeded();
  const item = inView(page.locator('#by-class')).first();
  const heightOf = async (element) => (await element.boundingBox()).height;
  await expect
    .poll(async () => (await heightOf(item)) - (await heightOf(item.locator('img'))))
    .toBeLessThan(1);
});

test('nothing in the Centre example animates under reduced motion', async ({ page, site, browserName }) => {
  test.skip(browserName !== 'chromium', NO_EMULATION);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await site.visit('/demo/shops.html');
  const moving = await site.edit(`
    const row = document.querySelector('#center [data-freighter]');
    (await Freighter.ready).get(row).next();
    return [row.querySelector('[data-freighter-current]').alt, row.getAnimations({ subtree: true }).length]`);
  expect(moving).toEqual(['Moss tote', 0]);
});

test('the home page leads to the builder', async ({ page, site }) => {
  await site.visit('/demo/');
  await page.getByRole('link', { name: 'Open the builder' }).click();
  await expect(page).toHaveURL(`${site.origin}/demo/builder/`);
});

test('a playground resizes, takes items and changes attributes, and its HTML follows', async ({
  page,
  site,
}) => {
  await site.visit('/demo/sizing.html');
  const populate = page.locator('#resize-stretch-populate');
  await expect(inView(populate)).toHaveCount(6);
  await populate.getByLabel('Width').press('Home');
  await expect(inView(populate)).toHaveCount(2);

  const stretch = page.locator('#resize-stretch');
  await press(stretch, 'Change count');
  await expect(inView(stretch)).toHaveText(['1', '2', '3', '4']);
  await expect(stretch.locator('pre')).toContainText('data-num-items-visible="4"');
  for (let count = 0; count < 4; count++) await press(stretch, 'Remove item');
  await expect(inView(stretch)).toHaveText(['1', '2']);
  await press(stretch, 'Add item');
  await expect(inView(stretch)).toHaveText(['1', '2', '3']);
  expect(site.warnings).toEqual([]);
});

test('the author’s own controls move the carousel beside them', async ({ page, site }) => {
  await site.visit('/demo/visitors.html');
  const example = page.locator('#own-controls');
  await press(example, 'Forward');
  await expect(example.locator('[data-freighter-status]')).toHaveText('2–4 of 6');
  await press(example, 'To the start');
  await expect(inView(example)).toHaveText(['1', '2', '3']);
});

test('thumbnails and deep links show their picture', async ({ page, site }) => {
  await site.visit('/demo/layouts.html#harbor');
  await expect(inView(page.locator('#hash'))).toHaveId('harbor');
  await page.locator('.thumbnails').getByAltText('A palm island').click();
  await expect(page.locator('#photos [data-freighter-visible]')).toHaveAttribute('alt', 'A palm island');
});

test.describe('with a slow feed', () => {
  test.use({ allowsCaching: false });

  test('placeholders and a spinner give way to 24 products, each with its own picture', async ({
    page,
    site,
  }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    site.serve('/demo/products.json', (_, response) =>
      held.then(() => response.end(JSON.stringify({ products }))),
    );
    await site.visit('/demo/content.html');
    const row = page.locator('.products');
    await expect(row.locator('.placeholder').first()).toBeVisible();
    await expect(row.getByText('Loading')).toBeVisible();
    release();
    await expect(row.locator('.product')).toHaveCount(24);
    await expect(row.locator('.placeholder')).toHaveCount(0);
    expect(new Set(products.map(({ images }) => readFileSync(`apps/demo/${images[0]}`, 'utf8'))).size).toBe(
      24,
    );
  });
});

for (const [width, across] of [
  [1280, 6],
  [768, 2],
  [375, 1],
]) {
  test(`products move ${across} at a time at ${width} px`, async ({ page, site }) => {
    const titlesFrom = (first) => products.slice(first, first + across).map(({ title }) => title);
    await page.setViewportSize({ width, height: 800 });
    await site.visit('/demo/content.html');
    const example = page.locator('#products');
    await expect(inView(example).locator('h3')).toHaveText(titlesFrom(0));
    await press(example, 'Next');
    await expect(inView(example).locator('h3')).toHaveText(titlesFrom(across));
  });
}

test('a product opens in a dialog with its picture, price and Buy link', async ({ page, site }) => {
  await site.visit('/demo/content.html');
  await page.getByRole('heading', { name: 'Lagoon lantern' }).click();
  const dialog = page.getByRole('dialog', { name: 'Lagoon lantern' });
  await expect(dialog.getByRole('img')).toHaveAttribute('src', 'products/lagoon-lantern.svg');
  await expect(dialog).toContainText('$48.00');
  await site.expectAccessible('dialog');
  await dialog.getByRole('link', { name: 'Buy' }).click();
  await expect(page.getByRole('heading')).toHaveText('Nothing to pay');
});

test('the gallery swaps its panels on demand', async ({ page, site }) => {
  await site.visit('/demo/content.html');
  const example = page.locator('#gallery');
  await expect(inView(example)).toHaveAttribute('alt', 'A ship in a fjord');
  await press(example, 'Night');
  await expect(inView(example)).toHaveAttribute('alt', 'Northern lights');
  await expect(example.locator('img')).toHaveCount(2);
});
