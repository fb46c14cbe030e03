import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PLUGIN, ZIP, expect, test } from './test.ts';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

test('it installs by upload, and deleting it leaves nothing', async ({ wp, page }) => {
  const folder = join(wp.folder, 'wp-content/plugins/freighter');
  const options = () =>
    wp.php(
      `global $wpdb; return $wpdb->get_col("SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%freighter%'");`,
    );
  wp.php('deactivate_plugins($input);', PLUGIN);
  rmSync(folder, { recursive: true });

  await wp.logIn('admin');
  await wp.admin('plugin-install.php');
  await wp.button('Upload Plugin').click();
  await page.getByLabel('Plugin zip file').setInputFiles(ZIP);
  await wp.button('Install Now').click();
  await page.getByRole('link', { name: 'Activate Plugin' }).click();
  const row = page.locator(`tr[data-plugin="${PLUGIN}"]`);
  await expect(row.locator('strong')).toHaveText('Freighter');
  await expect(row).toContainText(`Version ${version}`);
  expect(readFileSync(join(folder, 'readme.txt'), 'utf8')).toContain(`Stable tag: ${version}\n`);

  await row.getByRole('link', { name: 'Settings' }).click();
  await page.getByLabel('Selectors').fill('.products');
  await wp.button('Save Changes').click();
  await expect(page.getByText('Settings saved.')).toBeVisible();
  expect(options()).toEqual(['freighter_settings']);

  await wp.admin('plugins.php');
  await page.getByRole('link', { name: 'Deactivate Freighter' }).click();
  await page.waitForURL(/plugins\.php\?.+/);
  page.once('dialog', (dialog) => dialog.accept());
  await page.getByRole('link', { name: 'Delete Freighter' }).click();
  await expect(page.getByText('Freighter was successfully deleted.')).toBeVisible();
  expect(options()).toEqual([]);
  expect(existsSync(folder)).toBe(false);
});
