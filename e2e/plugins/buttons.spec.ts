import { carousel, expect, expectNear, items, test } from '../support/test.ts';

for (const [tag, itemTag] of [
  ['div', 'div'],
  ['ul', 'li'],
]) {
  test.describe(`on a ${tag}`, () => {
    const row = (attributes = '', count = 5) => carousel(attributes, items(count, itemTag), tag);

    test('the arrows lie over the two edges, and are disabled at the ends', async ({ site, page }) => {
      await site.open(`<main style="margin: 60px">${row('data-scroll-by="2"')}</main>`);
      const frame = await page.locator('#c').boundingBox();
      const [previous, next] = await Promise.all(
        ['Previous', 'Next'].map((name) => site.button(name).boundingBox()),
      );
      expectNear(previous.x, frame.x, 12);
      expectNear(next.x + next.width, frame.x + frame.width, 12);
      expectNear(next.y + next.height / 2, frame.y + frame.height / 2);
      expectNear(next.width, 40);
      await expect(site.button('Previous')).toBeDisabled();
      await site.press('Next');
      await site.sees('3 4 5');
      await expect(site.button('Next')).toBeDisabled();
      expect(await site.run('return c.children.length')).toBe(5);
    });

    test('there are none if everything fits, or if they are switched off', async ({ site, page }) => {
      await site.open(row('', 3) + row('id="a" data-buttons="false"') + row('id="b" data-scrollable="no"'));
      await site.sees('1 2 3', '#b');
      await expect(page.getByRole('button')).toHaveCount(0);
    });

    test('they submit no form, and theme rules for buttons do not reach them', async ({ site }) => {
      await site.open(`<style>button { background: red !important; width: 200px !important }</style>
        <form onsubmit="throw Error('submitted')">${row()}</form>`);
      await site.press('Next');
      await site.sees('2 3 4');
      await expect(site.button('Next')).toHaveCSS('width', '40px');
    });

    test('style objects apply in their order, live', async ({ site, page }) => {
      await site.open(
        row(`data-start="2" data-right-button-hover-styles="color: rgb(0, 0, 4)" data-button-hover-styles="color: rgb(0, 0, 3)"
          data-right-button-styles='{"color": "rgb(0, 0, 2)", "position": "top"}'
          data-button-styles="color: rgb(0, 0, 1); width: 10%; position: bottom"`),
      );
      const [previous, next] = [site.button('Previous'), site.button('Next')];
      for (const [button, plain, hovered] of [
        [previous, 1, 3],
        [next, 2, 4],
      ]) {
        await expect(button).toHaveCSS('color', `rgb(0, 0, ${plain})`);
        await button.hover();
        await expect(button).toHaveCSS('color', `rgb(0, 0, ${hovered})`);
      }
      const frame = await page.locator('#c').boundingBox();
      const [low, high] = [await previous.boundingBox(), await next.boundingBox()];
      expectNear(low.width, 90);
      expectNear(low.y + low.height, frame.y + frame.height, 10);
      expectNear(high.y, frame.y, 10);

      await site.run(`f.setCarouselProperties({ buttonStyles: { height: '60px' } })`);
      await expect(previous).toHaveCSS('height', '60px');
      await expect(previous).toHaveCSS('color', 'rgb(0, 0, 1)');
      await site.edit(`c.removeAttribute('data-button-styles')`);
      await expect(previous).toHaveCSS('width', '40px');
    });

    test('custom properties and parts style them from the page', async ({ site }) => {
      await site.open(`<style>
          body { --freighter-button-size: 56px }
          #c { --freighter-button-background: rgb(1, 2, 3); --freighter-dot-color: rgb(4, 5, 6) }
          ::part(freighter-next) { border-radius: 3px }
          ::part(freighter-current) { opacity: 0.5 }
        </style>${row('data-dots')}`);
      await expect(site.button('Next')).toHaveCSS('width', '56px');
      await expect(site.button('Next')).toHaveCSS('background-color', 'rgb(1, 2, 3)');
      await expect(site.button('Next')).toHaveCSS('border-top-left-radius', '3px');
      await expect(site.button('Go to page 1')).toHaveCSS('opacity', '0.5');
      await expect(site.button('Go to page 2')).toHaveCSS('color', 'rgb(4, 5, 6)');
    });
  });
}

test('a declaration that is not CSS warns, and the others apply', async ({ site }) => {
  await site.open(carousel('data-button-styles="colour: red; width: 70px"'));
  await expect(site.button('Next')).toHaveCSS('width', '70px');
  expect(site.warnings).toEqual([expect.stringContaining('colour: red')]);
});
