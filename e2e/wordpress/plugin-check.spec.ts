import { PLUGIN, expect, test, useBeside } from './test.ts';

useBeside('plugin-check');

test('Plugin Check finds no error', async ({ wp, page }) => {
  test.slow();
  await wp.logIn('admin');
  await wp.admin('tools.php?page=plugin-check');
  await page.locator('#plugin-check__plugins-dropdown').selectOption(PLUGIN);
  for (const category of await page.locator('input[name=categories]').all()) await category.check();
  await wp.button('Check it!').click();
  const results = page.locator('#plugin-check__results');
  await expect(results).toContainText('Checks complete', { timeout: 500_000 });
  expect(await results.locator('tr', { hasText: 'ERROR' }).allInnerTexts()).toEqual([]);
  console.log(await results.innerText());
});
