import { SCRIPT, carousel, expect, items, test } from '../../support/test.ts';
import { NO_TOUCH, fingerOn } from '../../support/touch.ts';
import { TALL, detail, dialogOf, gallery, item, largeOf, photo, servePicture } from './support.ts';

const LONG = detail('<div style="width:400px; height:2000px"></div>');
const NOTE_SCROLLS = '<script>scrolls = 0; addEventListener("scroll", () => scrolls++)</script>';
const scrollTop = (page) => dialogOf(page).evaluate((dialog) => dialog.scrollTop);

test('keys and the wheel scroll a detail, and never the page @engine', async ({ site, page }) => {
  await site.open(gallery('', (n) => (n === 2 ? photo(n) : LONG(n))) + TALL + NOTE_SCROLLS);
  await item(page, 2).click();
  for (const key of ['PageDown', 'ArrowDown', 'ArrowRight', 'PageDown']) await page.keyboard.press(key);
  await expect.poll(() => scrollTop(page)).toBeGreaterThan(400);
  await page.keyboard.press('Home');
  await page.mouse.move(5, 600);
  await page.mouse.wheel(0, 300);
  await expect.poll(() => scrollTop(page)).toBeGreaterThan(200);
  for (const key of ['End', 'PageDown']) await page.keyboard.press(key);
  await page.mouse.wheel(0, 300);
  expect(await site.edit('await nextFrames(); return [scrolls, scrollY]')).toEqual([0, 0]);
});

for (const capture of [false, true])
  test(`a script that takes every wheel (capture: ${capture}) scrolls the detail, and not the page`, async ({
    site,
    page,
  }) => {
    const smooth = `<script>addEventListener('wheel', (event) => { event.preventDefault(); scrollBy(0, event.deltaY) },
      { passive: false, capture: ${capture} })</script>`;
    await site.open(gallery('', LONG) + TALL + smooth);
    await item(page, 2).click();
    await page.mouse.move(450, 350);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => scrollTop(page)).toBeGreaterThan(200);
    await expect.poll(() => site.edit('return scrollY')).toBe(0);
  });

test('a swipe on a short detail does not scroll the page', async ({ site, page, browserName }) => {
  test.skip(browserName !== 'chromium', NO_TOUCH);
  await page.setViewportSize({ width: 390, height: 700 });
  await site.open(gallery('', detail('')) + TALL + NOTE_SCROLLS);
  await item(page, 2).click();
  await (await fingerOn(page)).swipe([200, 600], [0, -300]);
  expect(await site.edit('return scrolls')).toBe(0);
});

test('a link in a detail to a place in the page closes it, and goes there', async ({ site, page }) => {
  const content = detail('<a href="#form">Ask</a>');
  await site.open(`${gallery('data-lightbox-history', content)}${TALL}<h2 id="form">Form</h2>`);
  await item(page, 2).click();
  await page.getByText('Ask').click();
  await expect(dialogOf(page)).toHaveCount(0);
  await expect(page.getByText('Form')).toBeInViewport();
});

test('the opening click reaches no other lightbox, and is still reported', async ({ site, page }) => {
  const content = (n) =>
    `${photo(n)}<button class="lightbox-trigger" style="position:absolute; top:0; left:0">Enlarge ${n}</button>
    <b style="position:absolute; bottom:20px; left:0" onclick="event.preventDefault()">Like ${n}</b>`;
  await site.open(gallery('', content));
  await site.edit(`window.heard = [];
    for (const target of [document, c, ...c.querySelectorAll('.i, img, button')])
      target.addEventListener('click', () => heard.push('click'));
    document.addEventListener('freighter:itemclick', ({ detail }) => heard.push(detail.index));`);
  for (const target of [page.getByAltText('View 2'), page.getByText('Enlarge 3')]) {
    await target.click();
    await expect(dialogOf(page)).toBeVisible();
    await page.keyboard.press('Escape');
  }
  expect(await site.edit('return heard')).toEqual([1, 2]);
  await page.getByText('Like 2').click();
  await expect(dialogOf(page)).toHaveCount(0);
});

test('it can be closed though the page makes it inert, or cancels Escape', async ({ site, page }) => {
  await site.open(gallery());
  await item(page, 2).click();
  await site.edit(`for (const child of document.body.children) child.inert = true`);
  await site.press('Close');
  await expect(dialogOf(page)).toHaveCount(0);
  await site.edit(`c.inert = false; addEventListener('keydown', (event) => event.preventDefault(), true)`);
  await item(page, 3).click();
  await expect(dialogOf(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(dialogOf(page)).toHaveCount(0);
});

test('a script that removes the dialog frees the page', async ({ site, page }) => {
  await site.open(gallery() + TALL);
  await item(page, 2).click();
  await site.edit(`document.querySelector('dialog').remove()`);
  expect(await site.edit('scrollTo(0, 500); await nextFrames(); return scrollY')).toBe(500);
});

test('it outlasts a breakpoint that switches the carousel off, but not the carousel', async ({
  site,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await site.open(gallery('data-freighter="on 600:off"'));
  for (const end of [() => page.keyboard.press('Escape'), () => site.edit('c.remove()')]) {
    await page.setViewportSize({ width: 390, height: 700 });
    await site.sees('1 2 3');
    await item(page, 2).press('Enter');
    await page.setViewportSize({ width: 700, height: 390 });
    await expect(page.locator('[data-freighter-visible]')).toHaveCount(0);
    await page.keyboard.press('ArrowRight');
    await expect(dialogOf(page)).toHaveAccessibleName('View 3');
    await end();
    await expect(dialogOf(page)).toHaveCount(0);
    await expect(page.locator('#c:not(:has([data-n="3"]:focus))')).toHaveCount(0);
  }
});

for (const [router, script, state] of [
  ['no router', '<script>history.replaceState({ own: 1 }, "")</script>', 'own'],
  ['Turbo', '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>', 'turbo'],
  [
    'htmx',
    '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script><script>history.replaceState({ htmx: true }, "")</script>',
    'htmx',
  ],
])
  test(`with ${router}, Back closes it and Close takes the entry back, leaving the page as it is`, async ({
    site,
    page,
  }) => {
    site.serve('/before.html', '<!doctype html><title>Before</title>');
    await site.visit('/before.html');
    await site.open(gallery('data-lightbox-history'), { head: SCRIPT + script });
    await site.edit('c.isOriginal = true');
    const keys = () => site.edit('return Object.keys(history.state ?? {})');
    for (const close of [() => site.edit('history.back()'), () => site.press('Close')]) {
      await item(page, 2).press('Enter');
      await expect.poll(keys).toContain('freighterLightbox');
      await close();
      await expect(dialogOf(page)).toHaveCount(0);
      await expect.poll(keys).toEqual([state]);
      await expect(item(page, 2)).toBeFocused();
    }
    expect(await site.edit('return c.isOriginal')).toBe(true);
    expect(site.requests.filter((path) => path === '/page.html')).toHaveLength(1);
    await site.edit('history.back()');
    await expect(page).toHaveTitle('Before');
  });

test('opened again at once, it still has one entry; without the option it has none', async ({
  site,
  page,
}) => {
  await site.open(gallery());
  const length = await site.edit('return history.length');
  await item(page, 2).press('Enter');
  expect(await site.edit('return history.state')).toBe(null);
  await page.keyboard.press('Escape');
  await site.run(`f.setCarouselProperties({ lightboxHistory: true }); await nextFrames();
    for (const item of [...c.children].slice(0, 3)) { item.click(); await null; }`);
  await expect.poll(() => site.edit('return history.state')).not.toBe(null);
  await expect(dialogOf(page)).toHaveAccessibleName('View 3');
  expect(await site.edit('return history.length')).toBe(length + 1);
  await site.edit('history.back()');
  await expect(dialogOf(page)).toHaveCount(0);
});

test("autoplay holds behind the page's own lightbox, and the focus comes back from it", async ({
  site,
  page,
}) => {
  const links = items(
    9,
    'div',
    (n) => `<a href="#" onclick="cover.hidden = false; shut.focus(); return false">Open ${n}</a>`,
  );
  // As WordPress's does after stepping, it gives the focus to an item that is out of view.
  const cover = `<div id="cover" hidden style="position:fixed; inset:0; z-index:9">
    <button id="shut" onclick="cover.hidden = true; c.querySelector('[data-n=\\'7\\'] a').focus()">Shut</button></div>`;
  await site.open(carousel('data-auto-scroll data-auto-scroll-interval="60s"', links) + cover);
  await site.edit(`c.querySelector('[data-n="2"] a').click(); await nextFrames()`);
  await expect(page.locator('#c')).not.toHaveAttribute('data-freighter-playing');
  await site.press('Shut');
  await expect(page.getByText('Open 2')).toBeFocused();
});

test("a picture and a detail stay in the middle under the page's reset", async ({ site, page }) => {
  const reset = '<style>* { margin: 0; padding: 0 } img { width: 100% !important; max-width: none }</style>';
  servePicture(site, '/small.svg', 300);
  await site.open(reset + gallery('', (n) => (n === 2 ? '<img alt="" src="/small.svg">' : detail('')(n))));
  const offCentre = (element) => async () => {
    const { x, y, width, height } = await element.boundingBox();
    return Math.hypot(x + width / 2 - 450, y + height / 2 - 350);
  };
  await item(page, 2).click();
  await expect(largeOf(page)).toHaveJSProperty('offsetWidth', 300);
  await expect.poll(offCentre(largeOf(page))).toBeLessThan(2);
  await page.keyboard.press('ArrowRight');
  await expect.poll(offCentre(dialogOf(page))).toBeLessThan(2);
  await expect(dialogOf(page)).toHaveCSS('padding', '24px');
});
