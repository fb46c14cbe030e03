import { carousel, expect, expectNear, items, test } from '../support/test.ts';
import { dragAndRest, expectLeft, expectUntransformed, marked, ownGrid } from '../support/shops.ts';

const places = (boxes) => boxes.map(({ left, top }) => `${Math.round(left)},${Math.round(top)}`).join(' ');

test('a page fills row by row, a step is a page, and index and visible count items', async ({ site }) => {
  await site.open(carousel('data-rows="2" data-scroll-by="2" data-item-spacing="15"', items(10)));
  expect(places(await site.sees('1 4 2 5 3 6'))).toBe('0,0 0,165 305,0 305,165 610,0 610,165');
  const detail = await site.run(`
    const heard = new Promise((done) => c.addEventListener('freighter:settle', ({ detail }) => done(detail)));
    f.next();
    return heard;`);
  expect(detail).toEqual({ index: 6, visible: 6, total: 10 });
  await site.sees('7 10 8 9');
  await expectUntransformed(site);
  expect(await site.run('await f.goTo(5); return f.getCarouselState().leftCarouselPointer')).toBe(0);
});

test('all rows are as high as the tallest item, and rows that no item reaches take no room', async ({
  site,
}) => {
  const content = items(6, 'div', (number) => `<div style="height: ${number === 5 ? 200 : 20}px"></div>`);
  await site.open(carousel('data-rows="3"', content));
  expect((await site.sees('1 4 2 5 3 6')).map(({ height }) => height)).toEqual(Array(6).fill(200));
  expect(await site.edit('return c.offsetHeight')).toBe(400);
  await expect(site.button('Next')).toBeHidden();
});

test('items keep their rows while they leave and arrive', async ({ site }) => {
  const attributes = 'data-transition-duration="60s" data-transition-timing-function="linear"';
  await site.open(carousel(`data-rows="2" data-num-items-visible="2" ${attributes}`));
  await site.run('f.next(); freezeAt(0.5)');
  const boxes = await site.shown();
  expect(boxes.map(({ name, top }) => `${name}@${Math.round(top)}`)).toEqual([
    '2@0',
    '4@150',
    '5@0',
    '7@150',
  ]);
});

test('the page’s own grid gives the columns and both gaps', async ({ site }) => {
  await site.open(ownGrid('data-rows="2"', items(12)));
  expect(places(await site.sees('1 4 2 5 3 6'))).toBe('0,0 0,116 310,0 310,116 620,0 620,116');
  await site.press('Next');
  await site.sees('7 10 8 11 9 12');
});

test('a grid that arrives late is measured with all its columns', async ({ site }) => {
  await site.open('');
  await site.edit(`document.body.innerHTML = ${JSON.stringify(ownGrid('data-rows="2"', items(12)))}`);
  await site.sees('1 4 2 5 3 6');
});

test('floats that are kept apart by a margin stay so', async ({ site }) => {
  const floats = '<style>.i { float: left; width: 25%; height: 80px; margin-bottom: 40px }</style>';
  await site.open(`${floats}<div id="c" data-freighter data-resize="page" data-rows="2">${items(12)}</div>`);
  expectNear((await site.sees('1 5 2 6 3 7 4 8'))[1].top, 120);
});

test('a staggered grid with one row still parks what is out of view', async ({ site }) => {
  await site.open(`<style>.i:nth-child(3n + 2) { margin-top: 30px }</style>${ownGrid('', items(9))}`);
  expect(places(await site.sees('1 2 3'))).toBe('0,0 310,30 620,0');
});

test('pages fade, scroll freely, and come from a long list', async ({ site, page }) => {
  await site.open(carousel('data-rows="2" data-fade', items(1000)));
  await site.run('await f.goTo(604)');
  await site.sees('601 604 602 605 603 606');
  await site.edit(`c.removeAttribute('data-fade'); c.toggleAttribute('data-free-scroll')`);
  await dragAndRest(site, page, [600, 40], [-400, 0]);
  await expectLeft(site, 607, 500);
  expect(await marked(site, 'visible')).toBe('603 606 607 610');
});

test('Tab goes row by row, and the rows of a list are accessible', async ({ site, page }) => {
  const links = items(9, 'li', (number) => `<a href="#${number}">Link ${number}</a>`);
  await site.open(`<main>${carousel('data-rows="2" data-dots data-scrollbar', links, 'ul')}</main>`);
  await page.getByText('Link 3').focus();
  await page.keyboard.press('Tab');
  await expect(page.getByText('Link 4')).toBeFocused();
  await site.expectAccessible();
});

test('rows and columns together are held to 1,000 items in view, with one warning', async ({
  site,
  page,
}) => {
  await site.open(carousel('data-rows="20" data-num-items-visible="100"', items(2100)));
  await expect(page.locator('[data-freighter-visible]')).toHaveCount(1000);
  expect(await site.run('await f.next(); return f.getCarouselState().leftCarouselPointer')).toBe(1000);
  expect(site.warnings).toEqual([expect.stringMatching(/data-rows="20" .* 1000 items.* Using 10/)]);
});
