import { carousel, expect, items, test } from '../support/test.ts';

const main = (attributes = '') => carousel(`${attributes} data-num-items-visible="1"`);
const strip = (attributes = '') =>
  carousel(`id="strip" ${attributes} data-thumbnails-for="#c"`, items(9, 'li'), 'ul');
const current = (page) => page.locator('#strip [aria-current]');

for (const dir of ['ltr', 'rtl']) {
  for (const wrap of ['none', 'wrap-simple', 'wrap-smart', 'wrap-rewind']) {
    test(`${dir}, ${wrap}: they select and follow the main carousel`, async ({ site, page }) => {
      const pair = [main(`data-wrap="${wrap}"`), strip(`data-wrap="${wrap}"`)];
      await site.open(`<main dir="${dir}">${(dir === 'ltr' ? pair : pair.reverse()).join('')}</main>`);
      await expect(current(page)).toHaveText('1');
      await page.locator('#strip [data-n="2"]').click();
      await site.sees('2');
      await site.run('await f.goTo(4)');
      await expect(current(page)).toHaveText('5');
      await site.sees(dir === 'ltr' ? '3 4 5' : '5 4 3', '#strip');
      expect(site.warnings).toEqual([]);
    });
  }
}

test('they work from the keyboard, and are accessible', async ({ site, page }) => {
  await site.open(`<main>${main()}${strip()}</main>`);
  await page.locator('#strip [data-n="2"]').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await site.sees('3');
  await site.expectAccessible();
});

test('either carousel can be replaced', async ({ site, page }) => {
  await site.open(main() + strip());
  await site.edit(`c.outerHTML = \`${main('data-start="3"')}\``);
  await expect(current(page)).toHaveText('3');
  await site.edit(`strip.outerHTML = \`${strip()}\``);
  await expect(current(page)).toHaveText('3');
  await page.locator('#strip [data-n="2"]').click();
  await site.sees('2');
  expect(site.warnings).toEqual([]);
});

test('a missing target warns once, and is followed when it comes', async ({ site, page }) => {
  await site.open(strip());
  await site.press('Next');
  await site.sees('2 3 4', '#strip');
  expect(site.warnings).toEqual([expect.stringContaining('names no carousel')]);
  await site.edit(`document.body.insertAdjacentHTML('beforeend', \`${main()}\`)`);
  await expect(current(page)).toHaveText('1');
});

test('of two that name each other, the first is the main one', async ({ site, page }) => {
  await site.open(main('data-thumbnails-for="#strip"') + strip());
  await page.locator('#strip [data-n="2"]').click();
  await site.sees('2');
  expect(site.warnings).toEqual([expect.stringContaining('ordinary carousel')]);
});
