import { carousel, expect, test } from '../support/test.ts';

const ADOPTED_TEXT = `return [document, c.shadowRoot]
  .flatMap(({ adoptedStyleSheets }) => [...adoptedStyleSheets])
  .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
  .join('')`;

test('a page gets the styles of a feature only once a carousel uses it', async ({ site }) => {
  await site.open(carousel());
  await site.sees('1 2 3');
  expect(await site.run(ADOPTED_TEXT)).not.toMatch(/freighter-dots|scrollbar-thumb|::backdrop/);

  await site.edit('c.dataset.dots = true');
  await expect(site.button('Go to page 2')).toHaveCSS('height', '24px');
  expect(await site.run(ADOPTED_TEXT)).not.toMatch(/scrollbar-thumb|::backdrop/);
});

test('styles have the same order whichever is needed first', async ({ site }) => {
  const textAfter = async (first, second) => {
    await site.open(carousel(`data-${first}`));
    await site.run(`c.setAttribute('data-${second}', '')`);
    return site.run(ADOPTED_TEXT);
  };
  expect(await textAfter('dots', 'vertical')).toBe(await textAfter('vertical', 'dots'));
});

test("the author's pagination is styled where no carousel has dots", async ({ site }) => {
  await site.open(carousel());
  await site.sees('1 2 3');
  await site.edit(`c.insertAdjacentHTML('afterend', '<nav data-freighter-pagination></nav>')`);
  await expect(site.button('Go to page 2')).toHaveCSS('height', '24px');
});

test('a free row keeps sideways swipes from the page, as the only carousel there', async ({ site, page }) => {
  await site.open(carousel('data-free-scroll'));
  await expect(page.locator('#c')).toHaveCSS('touch-action', 'pan-y pinch-zoom');
});
