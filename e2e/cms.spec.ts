import { readFileSync } from 'node:fs';
import { expect, expectNear, test } from './support/test.ts';

const manual = readFileSync('docs/cms.md', 'utf8');

/** Opens a model of a system's markup, with the code that the manual gives for that system in its head. */
async function follow(site, system, fixture) {
  const [recipe] = manual.split(`\n## ${system}\n`)[1].match(/<script src[^]*?<\/script>/);
  const head = recipe.replace(/src="[^"]*"/, 'src="/dist/freighter.min.js"');
  const path = `fixtures/cms/${fixture}.html`;
  site.serve(`/${path}`, readFileSync(path, 'utf8').replace('</head>', `${head}</head>`));
  await site.visit(`/${path}`);
}

for (const [system, fixture] of [
  ['WordPress', 'wordpress-query'],
  ['WordPress', 'wordpress-gallery'],
  ['WordPress', 'wordpress-columns'],
  ['WordPress', 'wordpress-classic'],
  ['WooCommerce', 'woocommerce'],
  ['Webflow', 'webflow'],
  ['Shopify', 'shopify'],
  ['Squarespace', 'squarespace'],
  ['Drupal', 'drupal'],
  ['Ghost', 'ghost'],
]) {
  test(`the ${system} recipe works on ${fixture}`, async ({ site, page }) => {
    async function expectRow(names) {
      const boxes = await site.sees(names);
      const row = await page.locator('#c').boundingBox();
      const width = (row.width - 16 * (boxes.length - 1)) / boxes.length;
      boxes.forEach((box, index) => {
        expectNear(box.width, width);
        expectNear(box.left, index * (width + 16));
        expectNear(box.top, boxes[0].top);
        expectNear(box.height, boxes[0].height);
      });

      const [top, bottom] = [row.y + boxes[0].top, row.y + boxes[0].top + boxes[0].height];
      const next = await site.button('Next').boundingBox();
      expectNear(next.y + next.height / 2, (top + bottom) / 2);
      expectNear(next.x + next.width, row.x + row.width, 16);
      for (const aside of await page.locator('.aside').all()) {
        const { y, height } = await aside.boundingBox();
        expect(y + height <= top + 1 || y >= bottom - 1, 'what is no item stays clear of the row').toBe(true);
      }
      expect(await site.run('return document.documentElement.scrollWidth - innerWidth')).toBeLessThan(1);
    }

    await follow(site, system, fixture);
    await expectRow('1 2 3');
    await site.press('Next');
    await expectRow('2 3 4');
    await site.expectAccessible();

    await page.setViewportSize({ width: 375, height: 700 });
    await expectRow('2');
    for (const names of ['3', '4', '5']) {
      await site.press('Next');
      await expectRow(names);
    }
    await expect(site.button('Next')).toBeDisabled();
    expect(site.warnings).toEqual([]);
  });
}

for (const [system, selector] of [
  ['Shopify', '.shopify-section'],
  ['Drupal', '.view'],
]) {
  test(`${system} can swap ${selector} for a fresh one from the server`, async ({ site, page }) => {
    await follow(site, system, system.toLowerCase());
    await site.press('Next');
    await site.sees('2 3 4');
    await site.edit(`
      const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
      document.querySelector('${selector}').outerHTML = fresh.querySelector('${selector}').outerHTML;`);
    await site.sees('1 2 3');
    await expect(page.getByRole('button', { name: 'Next' })).toHaveCount(1);
    await site.press('Next');
    await site.sees('2 3 4');
  });
}
