import { coloursAt } from '../support/colours.ts';
import { carousel, expect, items, test } from '../support/test.ts';

const GOLD = 'rgb(212, 175, 55)';
const DARK = '<style>body { background: #000 } .i { background: none !important; border: 0 }</style>';

for (const tag of ['div', 'ul'])
  test(`on a ${tag}, arrows take its text colour as a ring or alone, and go back to discs`, async ({
    site,
  }) => {
    const content = items(9, tag === 'ul' ? 'li' : 'div');
    await site.open(DARK + carousel(`data-button-look="outline" style="color: ${GOLD}"`, content, tag));
    const next = site.button('Next');
    await expect(next).toHaveCSS('border-top-color', GOLD);
    await expect(next).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
    await site.edit(`c.dataset.buttonLook = 'plain'`);
    await expect(next).toHaveCSS('border-top-width', '0px');
    await expect(next).toHaveCSS('color', GOLD);
    await site.edit(`c.dataset.buttonStyles = 'color: red'`);
    await expect(next).toHaveCSS('color', 'rgb(255, 0, 0)');
    await site.edit(`delete c.dataset.buttonLook`);
    await expect(next).toHaveCSS('background-color', /^rgba\(255, 255, 255/);
  });

test('a disabled arrow leaves no grey disc on a dark page', async ({ site, page }) => {
  await site.open(DARK + carousel());
  const { x, y } = await site.button('Previous').boundingBox();
  expect(await coloursAt(page, [[x + 20, y + 6]])).toEqual(['0,0,0']);
});
