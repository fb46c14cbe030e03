import { carousel, expect, expectNear, items, test } from '../support/test.ts';

/** The pages that have a dot, with the current one in brackets. */
const expectDots = (page, dots) =>
  expect
    .poll(() =>
      page
        .getByRole('button', { name: 'Go to page' })
        .evaluateAll((all) =>
          all
            .map((dot) => dot.ariaLabel.replace(/\D+(\d+)/, dot.ariaCurrent === 'true' ? '[$1]' : '$1'))
            .join(' '),
        ),
    )
    .toBe(dots);

for (const [attributes, count, dots, lastView] of [
  ['', 5, '[1] 2 3', '3 4 5'],
  ['data-scroll-by="3"', 9, '[1] 2 3', '7 8 9'],
  ['data-sync-scroll-with-visibility', 8, '[1] 2 3', '6 7 8'],
  ['data-scroll-by="2" data-wrap="wrap-smart"', 4, '[1] 2', '2 3 4'],
  ['data-scroll-by="3" data-wrap="wrap-simple"', 7, '[1] 2 3', '7 1 2'],
  ['data-buttons="false" dir="rtl"', 4, '[1] 2', '4 3 2'],
]) {
  test(`${count} items with ${attributes || 'the defaults'} have a dot for each page`, async ({
    site,
    page,
  }) => {
    await site.open(carousel(`data-dots ${attributes}`, items(count)));
    await expectDots(page, dots);
    const last = site.button(`Go to page ${dots.at(-1)}`);
    await last.click();
    await site.sees(lastView);
    await expect(last).toHaveAttribute('aria-current', 'true');
  });
}

test('the current page is the latest that starts at or before the first item', async ({ site, page }) => {
  await site.open(carousel('data-dots data-scroll-by="3" data-start="6"'));
  await expectDots(page, '1 [2] 3');
});

test('dots follow the options and the items, and go when there is one page', async ({ site, page }) => {
  await site.open(carousel('', items(4)));
  await expectDots(page, '');
  for (const [change, dots] of [
    [`c.dataset.dots = ''`, '[1] 2'],
    [`c.append(makeItem('new'))`, '[1] 2 3'],
    ['c.dataset.numItemsVisible = 5', ''],
    ['c.dataset.numItemsVisible = 2', '[1] 2 3 4'],
    ['c.dataset.scrollable = false', ''],
  ]) {
    await site.edit(change);
    await expectDots(page, dots);
  }
});

test('with many pages a window of dots moves along, and the focus stays on the page chosen', async ({
  site,
  page,
}) => {
  await site.open(carousel('data-dots', items(1002)));
  await expectDots(page, '[1] 2 3 4 5 6 7 8 9 10 11 12');
  await site.button('Go to page 12').press('Enter');
  await site.sees('12 13 14');
  await expectDots(page, '6 7 8 9 10 11 [12] 13 14 15 16 17');
  await expect(site.button('Go to page 12')).toBeFocused();
  await page.keyboard.press('End');
  await expectDots(page, '989 990 991 992 993 994 995 996 997 998 999 [1000]');
});

test('a narrow carousel shows only the dots that fit', async ({ site, page }) => {
  await site.open(carousel('data-dots style="width:130px"', items(40)));
  await expectDots(page, '[1] 2 3 4 5');
});

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test(`on a ${tag} dots lie between the row and what follows, in reading order`, async ({ site, page }) => {
    await site.open(
      carousel('data-dots dir="rtl" style="margin:0"', items(4, itemTag), tag) + '<div id="next">x</div>',
    );
    const [first, second, row, next] = await Promise.all(
      [
        site.button('Go to page 1'),
        site.button('Go to page 2'),
        page.locator('.i').first(),
        page.locator('#next'),
      ].map((element) => element.boundingBox()),
    );
    expect(first.x).toBeGreaterThan(second.x);
    expect(first.y).toBeGreaterThanOrEqual(row.y + row.height);
    expect(first.y + first.height).toBeLessThanOrEqual(next.y);
  });
}

for (const dir of ['ltr', 'rtl'])
  test(`the ring around a focused item leaves the strip as it is (${dir})`, async ({ site, page }) => {
    const options = 'data-dots data-button-place="below" data-num-items-visible="1"';
    const content = items(3, 'div', () => '<a href="#" style="display: block; height: 100px">Link</a>');
    await site.open(`<main dir="${dir}" style="width: 343px">${carousel(options, content)}</main>`);
    const places = () =>
      page.locator('button').evaluateAll((all) => all.map((button) => button.getBoundingClientRect().x));
    await expect(site.button('Go to page 3')).toBeVisible();
    const before = await places();
    await page.keyboard.press('Tab');
    await page.locator('#c a').first().focus();
    await expect(page.locator('.ring')).toBeVisible();
    expect(await places()).toEqual(before);
    expectNear((await page.locator('.ring').boundingBox()).x, (await page.locator('main').boundingBox()).x);
  });
