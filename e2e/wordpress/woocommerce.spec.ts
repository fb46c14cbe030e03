import { block } from './blocks.ts';
import { openEditor } from './editor.ts';
import { expect, test, useBeside } from './test.ts';

useBeside('woocommerce');

const productId = (wp, name) => wp.php(`return wc_get_products(['name' => $input])[0]->get_id();`, name);

/** The list has all seven other products, shows some, and moves. */
async function expectCarousel(page, selector) {
  const list = page.locator(selector);
  await list.scrollIntoViewIfNeeded();
  await expect(list.locator('li.product')).toHaveCount(7);
  await expect(list.locator('li.product').first()).toHaveAttribute('data-freighter-visible');
  await list.getByRole('button', { name: 'Next', exact: true }).click();
  await expect(list.locator('li.product').first()).not.toHaveAttribute('data-freighter-visible');
}

for (const theme of ['block', 'classic']) {
  test.describe(`on a ${theme} theme`, () => {
    test.use({ theme });

    test('a tick makes a carousel of related products, upsells and cross-sells', async ({ wp, page }) => {
      const [first, second] = ['Model 1', 'Model 2'].map((name) => productId(wp, name));
      const related = '.related, [data-collection$="related"]';
      await wp.visit(second);
      expect(await page.locator(related).locator('li.product').count()).toBeLessThan(7);

      await wp.logIn('admin');
      await wp.admin('options-general.php?page=freighter');
      for (const label of ['Related products', 'Upsells', 'Cross-sells'])
        await page.getByLabel(label).check();
      await wp.button('Save Changes').click();
      await expect(page.getByText('Settings saved.')).toBeVisible();

      await wp.visit(second);
      await expectCarousel(page, related);
      await wp.visit(first);
      await expectCarousel(page, '.upsells');
      await page.goto(`${wp.url}/?add-to-cart=${first}`);
      await page.goto(wp.php('return wc_get_cart_url();'));
      await expect(page.locator('.wc-block-cart-items').getByText('Model 1').first()).toBeVisible();
      await expectCarousel(page, '[data-collection$="cross-sells"]');
      await wp.visit(wp.publish('[woocommerce_cart]'));
      await expectCarousel(page, '.cross-sells');
    });
  });
}

test('a Product Collection has the switch and the preview, and its pager turns to the first item', async ({
  wp,
  page,
}) => {
  const product = block('woocommerce/product-image', {}) + block('post-title', { isLink: true });
  const pager = block('query-pagination', {}, block('query-pagination-next', {}));
  const query = {
    perPage: 4,
    pages: 0,
    offset: 0,
    postType: 'product',
    order: 'asc',
    orderBy: 'title',
    inherit: false,
    taxQuery: {},
    isProductCollectionBlock: true,
  };
  const id = wp.publish(
    block(
      'woocommerce/product-collection',
      { queryId: 1, query, tagName: 'div', displayLayout: { type: 'flex', columns: 2 } },
      `<div class="wp-block-woocommerce-product-collection">${block('woocommerce/product-template', {}, product)}${pager}</div>`,
    ),
  );
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, id);
  await editor.select(0);
  await editor.tool('Carousel').click();
  await editor.tool('Preview the carousel').click();
  await editor.sees('1 2');
  await editor.save();
  // WooCommerce logs deprecations of its own.
  wp.faults.splice(0, Infinity, ...wp.faults.filter((fault) => !fault.includes('is deprecated')));

  await wp.visit(id);
  await wp.button('Next').click();
  await wp.sees('2 3');
  await page.evaluate(() => (window.isSamePage = true));
  await page.getByRole('link', { name: 'Next Page' }).click();
  await wp.sees('5 6');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
  await wp.button('Next').click();
  await wp.sees('6 7');

  const switchedOff = wp.contentOf(id).replaceAll('"on":true,', '');
  expect(await wp.source(wp.publish(switchedOff))).not.toContain(' data-freighter=');
});
