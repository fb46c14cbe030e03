import { carousel, expect, expectNear, items, test } from './support/test.ts';

const PICTURE = '/fixtures/content/picture.svg';
const picture = (n) => `<img src="${PICTURE}?${n}" alt="View ${n}">`;
const gallery = (attributes = '', content = items(9, 'div', picture), tag = 'div') =>
  carousel(`data-lightbox ${attributes}`, content, tag);
const dialogOf = (page) => page.getByRole('dialog');
const second = (page) => page.locator('.i').nth(1);

for (const [name, close] of [
  ['the Close button', ({ site }) => site.press('Close')],
  ['Escape', ({ page }) => page.keyboard.press('Escape')],
  ['the backdrop', ({ page }) => page.mouse.click(5, 5)],
]) {
  test(`a click shows the picture large and modal; ${name} closes it, and the focus returns`, async ({
    site,
    page,
  }) => {
    await site.open(gallery());
    await second(page).click();
    const large = page.locator('dialog:modal').getByAltText('View 2');
    await expect.poll(async () => (await large.boundingBox()).width).toBeGreaterThan(700);
    await expect(site.button('Close')).toBeFocused();
    await close({ site, page });
    await expect(page.locator('dialog')).toHaveCount(0);
    await expect(second(page)).toBeFocused();
  });
}

for (const [name, markup, source] of [
  ['a bare image', (n) => picture(n).replace('<img', '<img class="i"'), '?2'],
  [
    'a link to the full-size file',
    (n) => `<a class="i" href="${PICTURE}?full-${n}">${picture(n)}</a>`,
    '?full-2',
  ],
  [
    'a figure with such a link',
    (n) => `<figure><a class="i" href="${PICTURE}?full-${n}">${picture(n)}</a></figure>`,
    '?full-2',
  ],
  ['a button', (n) => `<button class="i">${picture(n)}</button>`, '?2'],
]) {
  test(`Enter opens ${name}`, async ({ site, page }) => {
    await site.open(gallery('', [1, 2, 3, 4].map(markup).join('')));
    await second(page).press('Enter');
    await expect(dialogOf(page).getByRole('img')).toHaveAttribute('src', site.origin + PICTURE + source);
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Escape');
    await expect(second(page)).toBeFocused();
    expect(await site.run('return f.getCarouselState().leftCarouselPointer')).toBe(0);
  });
}

test("an item's detail template comes before its picture, and the page's CSS styles it", async ({
  site,
  page,
}) => {
  const detail = (n) =>
    `${picture(n)}<template data-freighter-detail><h2>About ${n}</h2><a href="#buy">Buy</a></template>`;
  await site.open('<style>h2 { color: rgb(0, 0, 128) }</style>' + gallery('', items(4, 'li', detail), 'ul'));
  await second(page).click();
  await expect(page.getByRole('dialog', { name: 'About 2' }).getByRole('heading')).toHaveCSS(
    'color',
    'rgb(0, 0, 128)',
  );
  await expect(dialogOf(page).getByRole('img')).toHaveCount(0);
  await site.expectAccessible('dialog');
  await page.getByRole('link', { name: 'Buy' }).click();
  await expect.poll(() => site.run('return location.hash')).toBe('#buy');
});

test('a detail inside an item template is filled from the same record, with the same guards', async ({
  site,
  page,
}) => {
  site.serve(
    '/feed.json',
    JSON.stringify([{ name: 'a' }, { name: 'b', text: '<i>More</i>', url: 'javascript:void 0' }]),
  );
  const template = `<template><div class="i"><b data-field="name"></b>
    <template data-freighter-detail><a data-field="text" data-field-href="url"></a></template></div></template>`;
  await site.open(gallery('data-load="/feed.json"', template));
  await second(page).click();
  await expect(page.locator('dialog a')).toHaveText('<i>More</i>');
  await expect(page.locator('dialog a')).not.toHaveAttribute('href');
});

test('buttons, links and fields in an item keep their own job', async ({ site, page }) => {
  const extras = `<button onclick="this.textContent = 'Added'">Add</button><a href="#more">More</a><label><input type="checkbox">Compare</label>`;
  await site.open(
    gallery(
      '',
      items(4, 'div', (n) => picture(n) + (n === 2 ? extras : '')),
    ),
  );
  await site.press('Add');
  await site.button('Added').press('Enter');
  await page.getByText('Compare').click();
  await page.getByText('More').click();
  await expect(page.getByRole('checkbox')).toBeChecked();
  await expect.poll(() => site.run('return location.hash')).toBe('#more');
  await expect(dialogOf(page)).toHaveCount(0);
});

test('the arrows of a carousel inside an item keep their own job', async ({ site, page }) => {
  const inner = carousel('id="inner" data-num-items-visible="1"', items(3, 'div', picture));
  await site.open(gallery('', `<div>${inner}</div>`));
  await site.press('Next');
  await site.sees('2', '#inner');
  await expect(dialogOf(page)).toHaveCount(0);
});

test('a drag, an arrow, or an item with nothing to show does not open it', async ({ site, page }) => {
  await site.open(
    gallery(
      '',
      items(9, 'div', (n) => (n === 4 ? 'Only text' : picture(n))),
    ),
  );
  await site.drag([550, 75], [-120, 0]);
  await site.sees('2 3 4');
  await site.press('Next');
  await site.sees('3 4 5');
  await page.getByText('Only text').click();
  await expect(dialogOf(page)).toHaveCount(0);
});

test('a click inside, or a press that slides out to the backdrop, does not close it', async ({
  site,
  page,
}) => {
  await site.open(gallery());
  await second(page).click();
  await dialogOf(page).getByRole('img').click();
  const { x, y } = await dialogOf(page).boundingBox();
  await page.mouse.click(x + 10, y + 100);
  await site.drag([x + 10, y + 100], [-30, 0]);
  await expect(dialogOf(page)).toBeVisible();
});

test('a copy opens its original', async ({ site, page }) => {
  await site.open(gallery('data-wrap="loop"', items(2, 'div', picture)));
  await site.sees('1 2 1');
  await page.mouse.click(750, 75);
  await expect(page.getByRole('dialog', { name: 'View 1' })).toHaveCount(1);
});

test('autoplay holds while it is open', async ({ site, page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await site.open(gallery('data-auto-scroll data-transition-duration="0"'));
  await page.mouse.click(450, 75);
  await page.clock.runFor(5000);
  await site.sees('1 2 3');
  await page.mouse.click(5, 5);
  await page.clock.runFor(1000);
  await site.sees('2 3 4');
});

for (const [name, change] of [
  ['removed', 'c.children[1].remove()'],
  ['moved out of view', 'await f.goTo(5)'],
]) {
  test(`the focus returns to the carousel when the item was ${name} meanwhile`, async ({ site, page }) => {
    await site.open(gallery());
    await second(page).press('Enter');
    await site.run(change);
    await site.press('Close');
    await expect(page.locator('#c:focus-within')).toHaveCount(1);
  });
}

for (const ending of ['c.remove()', 'c.dataset.lightbox = false']) {
  test(`${ending} closes it`, async ({ site, page }) => {
    await site.open(gallery());
    await second(page).click();
    await expect(dialogOf(page)).toBeVisible();
    await site.edit(ending);
    await expect(page.locator('dialog')).toHaveCount(0);
  });
}

test('on a phone it fills the screen, and Close stays in reach in a long detail', async ({ site, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const detail = () =>
    '<template data-freighter-detail><p style="height:2000px">Start</p><p>End</p></template>';
  await site.open(gallery('', items(4, 'div', detail)));
  await second(page).click();
  const box = await dialogOf(page).boundingBox();
  for (const [side, size] of Object.entries({ x: 0, y: 0, width: 375, height: 667 }))
    expectNear(box[side], size);
  await page.getByText('End').scrollIntoViewIfNeeded();
  await expect(site.button('Close')).toBeInViewport();
});
