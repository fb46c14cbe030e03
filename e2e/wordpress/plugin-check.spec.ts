import { PLUGIN, expect, test, useBeside } from './test.ts';

useBeside('plugin-check');

test('Plugin Check finds no error', async ({ wp, page }) => {
  test.slow();
  await wp.logIn('admin');
  await wp.admin('tools.php?page=plugin-check');
  await page.locator('#plugin-check__plugins-dropdown').selectOption(PLUGIN);
  // The performance checks build a second site, which a throwaway one does not manage.
  for (const category of await page.locator('input[name=categories]').all())
    await category.setChecked((await category.inputValue()) !== 'performance');
  // It reports no errors when its own requests fail, too.
  page.on('response', (reply) => {
    const isCheck = reply.request().postData()?.includes('plugin_check');
    if (isCheck && !reply.ok()) wp.faults.push(`A check answered ${reply.status()}`);
  });
  await wp.button('Check it!').click();
  const results = page.locator('#plugin-check__results');
  await expect(results).toContainText('Checks complete', { timeout: 500_000 });
  await expect(results).toHaveText('Checks complete. No errors found.');
});
