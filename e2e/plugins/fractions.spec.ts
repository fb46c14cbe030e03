import { carousel, expect, expectNear, items, test } from '../support/test.ts';
import { expectLeft, expectUntransformed, marked, ownGrid } from '../support/shops.ts';

test('1.2 shows one item and a slice, counts whole items, and ends flush', async ({ site }) => {
  await site.open(carousel('data-num-items-visible="1.2" data-item-spacing="12" data-dots', items(4)));
  const [first, slice] = await site.shown('#c', 0.1);
  expect([first.left, first.width, slice.left].map(Math.round)).toEqual([0, 748, 760]);
  expect(await site.run('return f.getCarouselState().numItemsVisible')).toBe(1);
  await site.press('Go to page 4');
  await expectLeft(site, 4, 152);
  expect(await marked(site, 'visible')).toBe('4');
  await expect(site.button('Next')).toBeDisabled();
  await expectUntransformed(site);
});

test('a comma, a class and a breakpoint give a fraction, and 1,500 is refused', async ({ site }) => {
  for (const asked of [
    'data-freighter data-num-items-visible="1,5"',
    'data-freighter data-num-items-visible="3 600:1.5"',
    'class="freighter freighter--num-items-visible-1_5"',
    'class="freighter freighter--num-items-visible-1.5-from-600"',
  ]) {
    await site.open(`<div id="c" ${asked}>${items(4)}</div>`);
    expectNear((await site.sees('1'))[0].width, 600);
  }
  expect(site.warnings).toEqual([]);
  await site.edit(`c.dataset.numItemsVisible = '1,500'`);
  expectNear((await site.sees('1'))[0].width, 600);
  await expect.poll(() => site.warnings).toEqual([expect.stringContaining('"1,500"')]);
});

test('a fraction divides the page’s own row, and a vertical one', async ({ site }) => {
  await site.open(ownGrid('data-num-items-visible="1.5"', items(6)));
  await expectLeft(site, 2, 620);
  await site.open(carousel('data-vertical data-num-items-visible="2.5" data-item-height="100"'));
  expect(await site.run('await f.goTo(8); return [c.offsetHeight, shown(c).at(-1).top]')).toEqual([250, 150]);
});

const links = items(5, 'div', (number) => `<a href="#${number}" style="display: block; height: 150px">.</a>`);
const sliced = (attributes) =>
  carousel(`${attributes} data-num-items-visible="1.2" data-buttons="false"`, links);

test('a click on a slice brings it in, and does nothing else', async ({ site, page }) => {
  await site.open(sliced(''));
  await site.edit(`window.clicks = 0; c.addEventListener('freighter:itemclick', () => clicks++)`);
  await page.mouse.click(850, 50);
  await expectLeft(site, 2, 0);
  expect(await site.edit('return [location.hash, clicks]')).toEqual(['', 0]);
  await page.mouse.click(300, 50);
  await expect(page).toHaveURL(/#2$/);
});

test('a slice at the start leads back, over the seam and from right to left', async ({ site, page }) => {
  await site.open(sliced('data-num-items-visible="1" data-peek="80" data-wrap="loop" dir="rtl"'));
  await page.mouse.click(870, 50);
  await site.sees('5');
});

test('a click does nothing where the slice is cut off, or visitors may not move it', async ({
  site,
  page,
}) => {
  for (const [attributes, x] of [
    ['style="width: 600px; padding: 0 100px"', 550],
    ['data-scrollable="false"', 850],
  ]) {
    await site.open(sliced(attributes));
    await page.mouse.click(x, 50);
    expect(await marked(site, 'current')).toBe('1');
  }
});
