import { readFileSync } from 'node:fs';
import { expectFirstRow, firstRowOf } from '../support/look.ts';
import { expect, test } from '../support/test.ts';

/** A grid is longer than its carousel, and must not be narrower by a scrollbar. */
const NO_SCROLLBAR = '<style>html { scrollbar-width: none }</style>';

const manual = readFileSync('docs/cms.md', 'utf8');

async function openModel(site, fixture, head = '') {
  const model = readFileSync(`fixtures/cms/${fixture}.html`, 'utf8');
  site.serve('/fixtures/cms/page.html', model.replace('</head>', `${NO_SCROLLBAR}${head}</head>`));
  await site.visit('/fixtures/cms/page.html');
}

/** Opens a model of a system's markup, with the code that the manual gives for that system in its head. */
async function follow(site, system, fixture) {
  // Elementor's recipe refers to WordPress's for its code.
  const heading = `\n## ${system === 'Elementor' ? 'WordPress' : system}\n`;
  const [recipe] = manual.split(heading)[1].match(/<script src[^]*?<\/template>/);
  const file = recipe.includes('freighter.min.js') ? 'freighter.min.js' : 'freighter/freighter.js';
  await openModel(site, fixture, recipe.replace(/src="[^"]*"/, `src="/dist/${file}"`));
}

for (const [system, fixture] of [
  ['WordPress', 'wordpress-query'],
  ['WordPress', 'wordpress-gallery'],
  ['WordPress', 'wordpress-columns'],
  ['WordPress', 'wordpress-classic'],
  ['WooCommerce', 'woocommerce'],
  ['WooCommerce', 'woocommerce-blocks'],
  ['Elementor', 'elementor'],
  ['Webflow', 'webflow'],
  ['Shopify', 'shopify'],
  ['Shopify', 'shopify-horizon'],
  ['Squarespace', 'squarespace'],
  ['Drupal', 'drupal'],
  ['Ghost', 'ghost'],
]) {
  for (const width of [1100, 375]) {
    test(`the ${system} recipe keeps the look of ${fixture} at ${width} px`, async ({ site, page }) => {
      await page.setViewportSize({ width, height: 700 });
      await openModel(site, fixture);
      const before = await firstRowOf(page);
      await follow(site, system, fixture);
      await expectFirstRow(site, page, before);

      if (before.names.length < before.total) {
        await site.press('Next');
        await expect(page.locator('[data-n="1"]')).not.toHaveAttribute('data-freighter-visible');
        await expect(page.locator(`[data-n="${before.names.length + 1}"]`)).toBeInViewport();
      } else await expect(site.button('Next')).toBeHidden();
      await site.expectAccessible();
      expect(site.warnings).toEqual([]);
    });
  }
}

for (const [system, selector, atStart, afterStep] of [
  ['Shopify', '.shopify-section', '1 2 3 4', '2 3 4 5'],
  ['Drupal', '.view', '1 2', '2 3'],
]) {
  test(`${system} can swap ${selector} for a fresh one from the server`, async ({ site, page }) => {
    await follow(site, system, system.toLowerCase());
    await site.press('Next');
    await site.sees(afterStep);
    await site.edit(`
      const fresh = new DOMParser().parseFromString(await (await fetch(location.href)).text(), 'text/html');
      document.querySelector('${selector}').outerHTML = fresh.querySelector('${selector}').outerHTML;`);
    await site.sees(atStart);
    await expect(page.getByRole('button', { name: 'Next' })).toHaveCount(1);
    await site.press('Next');
    await site.sees(afterStep);
  });
}
