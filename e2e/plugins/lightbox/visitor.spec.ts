import { expect, test } from '../../support/test.ts';
import { NO_TOUCH, fingerOn } from '../../support/touch.ts';
import { detail, dialogOf, gallery, item, largeOf, photo } from './support.ts';

const edge = (page, side) => async () => Math.round((await largeOf(page).boundingBox())[side]);

test('the Zoom button and the keys zoom, and then the arrow keys pan @engine', async ({ site, page }) => {
  await site.open(gallery('', (n) => (n === 3 ? detail('')(n) : photo(n))));
  await item(page, 2).click();
  await expect(largeOf(page)).toHaveJSProperty('naturalWidth', 1200);
  const whole = await edge(page, 'width')();
  await site.button('Zoom').press('Enter');
  await expect(site.button('Zoom')).toHaveAttribute('aria-pressed', 'true');
  await expect.poll(edge(page, 'width')).toBe(whole * 2.5);
  const left = await edge(page, 'x')();
  await page.keyboard.press('ArrowRight');
  await expect.poll(edge(page, 'x')).toBe(left - 120);
  await site.button('Zoom').press('Enter');
  for (const key of ['+', '+', '-']) await page.keyboard.press(key);
  await expect.poll(edge(page, 'width')).toBe(Math.round(whole * 1.6));
  await page.keyboard.press('-');
  await expect(site.button('Zoom')).toHaveAttribute('aria-pressed', 'false');
  await page.keyboard.press('ArrowRight');
  await expect(dialogOf(page)).toHaveAccessibleName('About 3');
  await expect(site.button('Zoom')).toBeHidden();
  await expect(site.button('Close')).toBeFocused();
});

test('a sideways stroke on a trackpad is one step, from a picture and from a detail', async ({
  site,
  page,
}) => {
  await site.open(gallery('', (n) => (n === 3 ? detail('')(n) : photo(n))));
  await item(page, 2).click();
  for (const [sign, name] of [
    [1, 'About 3'],
    [-1, 'View 2'],
  ]) {
    await site.edit(`for (const delta of [4, 20, 60, 50, 40, 30, 20, 10])
      document.querySelector('dialog').dispatchEvent(new WheelEvent('wheel', { deltaX: delta * ${sign} }))`);
    await expect(dialogOf(page)).toHaveAccessibleName(name);
  }
});

test('the second half of a double click does nothing to what the first opened or uncovered', async ({
  site,
  page,
}) => {
  await site.open(gallery('', (n) => (n === 1 ? detail('')(n) : photo(n))));
  await page.mouse.dblclick(450, 120);
  await expect(site.button('Zoom')).toHaveAttribute('aria-pressed', 'false');
  const { x, y } = await site.button('Close').boundingBox();
  await page.mouse.dblclick(x + 10, y + 20);
  await expect(dialogOf(page)).toHaveCount(0);
  await page.mouse.dblclick(150, 20);
  await expect(dialogOf(page)).toHaveAccessibleName('About 1');
});

test('a quick click in the same place opens it again, after a key or a press elsewhere closed it', async ({
  site,
  page,
}) => {
  await site.open(gallery('', detail('')));
  for (const close of [() => page.keyboard.press('Escape'), () => page.mouse.click(3, 697), () => {}]) {
    await page.mouse.click(150, 20);
    await expect(dialogOf(page)).toHaveAccessibleName('About 1');
    await close();
  }
});

test('a double tap does not press the button that appears under the finger', async ({
  site,
  page,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', NO_TOUCH);
  await page.setViewportSize({ width: 390, height: 700 });
  const buy = `<button style="position:fixed; inset:60px 0 0; width:100%" onclick="this.append('!')">Buy</button>`;
  await site.open(gallery('', detail(buy)));
  const finger = await fingerOn(page);
  await finger.doubleTap([195, 100]);
  await expect(page.locator('dialog button:not([part])')).toHaveText('Buy');
  await finger.tap([195, 300]);
  await expect(page.locator('dialog button:not([part])')).toHaveText('Buy!');
});

test('a placeholder does not open, while the feed is slow or after it has failed', async ({ site, page }) => {
  const asked = new Promise((resolve) => site.serve('/feed.json', (_, response) => resolve(response)));
  const template = '<template><p class="i" data-field="name"></p></template></div>';
  await site.open(gallery('data-load="/feed.json"', detail(''), 3).replace(/<\/div>$/, template));
  const open = () =>
    site.edit(`c.querySelector('.i').click(); return document.querySelectorAll('dialog').length`);
  const response = await asked;
  expect(await open()).toBe(0);
  await expect(item(page, 1)).not.toHaveAttribute('tabindex');
  response.writeHead(503).end();
  await expect(site.button('Retry')).toBeVisible();
  expect(await open()).toBe(0);
});

test("the page's own pictures still open after a control has failed to replace them", async ({
  site,
  page,
}) => {
  await site.open(gallery());
  await site.run(`await f.load('/missing.html')`);
  await item(page, 1).press('Enter');
  await expect(dialogOf(page)).toHaveAccessibleName('View 1');
});

test("in the demo's shop, the way back from Buy leads to that product", async ({ site, page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await site.visit('/demo/content.html');
  await page.getByRole('heading', { name: 'Coral mug' }).click();
  for (let step = 0; step < 2; step++) await page.keyboard.press('ArrowRight');
  await page.getByRole('link', { name: 'Buy' }).click();
  await page.getByRole('link', { name: 'Back to the products' }).click();
  await expect(page.locator('.products [data-freighter-visible] h3')).toHaveText('Amber compass');
  await expect(page.getByRole('heading', { name: 'Amber compass' })).toBeInViewport();
});

test('a link with no words over a picture is the Tab stop, and is named by the picture', async ({
  site,
  page,
}) => {
  const cover = '<a href="/fixtures/content/picture.svg" style="position:absolute; inset:0"></a>';
  await site.open(gallery('', (n) => photo(n) + cover));
  await expect(item(page, 2).getByRole('link')).toHaveAccessibleName('View 2');
  await expect(item(page, 2)).not.toHaveAttribute('tabindex');
  await site.run('f.destroy()');
  await expect(page.locator('a[aria-label]')).toHaveCount(0);
});

const LARGE = 'href="/fixtures/content/picture.svg"';

for (const [name, content] of [
  ['has no outline', (n) => `<a ${LARGE} style="display: block; outline: none">${photo(n)}</a>`],
  ['only a hover shows', (n) => `${photo(n)}<div style="opacity: 0"><a ${LARGE}>Enlarge</a></div>`],
]) {
  test(`the focus shows on a picture whose link ${name}`, async ({ site, page }) => {
    await site.open(gallery('data-clip="false"', content));
    await page.keyboard.press('Shift');
    await item(page, 2).getByRole('link').focus();
    const ring = await page.locator('.ring').boundingBox();
    const { x, width } = await item(page, 2).locator('img').boundingBox();
    expect([ring.x <= x, ring.x + ring.width >= x + width]).toEqual([true, true]);
  });
}

test('a caption for another lightbox shows as text, and a link’s title only names the dialog', async ({
  site,
  page,
}) => {
  const words = ['data-caption="<b>Dawn</b>"', 'data-title="Noon"', 'title="Dusk"'];
  await site.open(
    gallery('', (n) => `<a ${LARGE} ${words[n - 1] ?? ''}>${photo(n).replace(/alt=".*?"/, 'alt=""')}</a>`),
  );
  await item(page, 1).getByRole('link').click();
  for (const [caption, name] of [
    ['<b>Dawn</b>', '<b>Dawn</b>'],
    ['Noon', 'Noon'],
    ['', 'Dusk'],
  ]) {
    await expect(dialogOf(page)).toHaveAccessibleName(name);
    await expect(page.locator('[part=freighter-caption]')).toHaveText(caption);
    await page.keyboard.press('ArrowRight');
  }
});
