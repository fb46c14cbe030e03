import { expect } from '@playwright/test';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { OTHER_PLUGINS, THEMES, VERSION } from '../../scripts/wordpress/install.js';
import { startSite } from '../../scripts/wordpress/site.js';
import { testWithPage } from '../support/kept-page.ts';

export { expect };

export const ZIP = resolve('dist/freighter-wordpress.zip');
/** From 6.5 every block has the attribute `metadata`, whatever plugins are on. */
export const KEEPS_METADATA = parseFloat(VERSION) >= 6.5;
export const PLUGIN = 'freighter/freighter.php';

/** Puts a site back as each test expects it. The editor's welcome tour would cover the page. */
const RESET = `
  if (!is_dir(WP_PLUGIN_DIR . '/freighter')) { WP_Filesystem(); unzip_file($input['zip'], WP_PLUGIN_DIR); }
  update_option('active_plugins', [$input['plugin']]);
  delete_option('freighter_settings');
  switch_theme($input['theme']);
  foreach (get_users() as $user) update_user_meta($user->ID, 'wp_persisted_preferences', [
    'core/edit-post' => ['welcomeGuide' => false], 'core/edit-site' => ['welcomeGuide' => false],
    'core' => ['enableChoosePatternModal' => false],
  ]);`;

/** Notices about the plugin, and fatal errors anywhere, since the last call. */
function takePhpFaults(site) {
  const log = join(site.folder, 'debug.log');
  const lines = existsSync(log) ? readFileSync(log, 'utf8').split('\n') : [];
  rmSync(log, { force: true });
  return lines.filter((line) => /plugins\/freighter|Fatal error/.test(line));
}

function helpersFor(site, page) {
  return {
    ...site,
    /** Saves a post as that user would, so an author's goes through WordPress's filter. Gives its id. */
    publish: (content, user = 'admin') =>
      site.php(
        `wp_set_current_user(get_user_by('login', $input[1])->ID);
         return wp_insert_post(wp_slash(['post_title' => 'The fleet', 'post_content' => $input[0], 'post_status' => 'publish', 'post_date' => '2020-01-01']));`,
        [content, user],
      ),
    contentOf: (id) => site.php('return get_post($input)->post_content;', id),
    setOption: (stored) => site.php(`update_option('freighter_settings', $input);`, stored),
    visit: (id) => page.goto(`${site.url}/?p=${id}`),
    admin: (path) => page.goto(`${site.url}/wp-admin/${path}`),
    /** The page as the server sends it to a visitor. */
    source: async (id) => (await fetch(`${site.url}/?p=${id}`)).text(),
    /** Does something while another plugin, with this code, is at work. */
    async withCode(code, act) {
      const file = join(site.folder, 'wp-content/mu-plugins', `${crypto.randomUUID()}.php`);
      writeFileSync(file, `<?php ${code}`);
      return act().finally(() => rmSync(file));
    },
    async logIn(user) {
      const form = { log: user, pwd: site.password };
      const reply = await page.request.post(`${site.url}/wp-login.php`, { form, maxRedirects: 0 });
      expect(reply.status()).toBe(302);
    },
    /** Waits until these items, named by the first number in their words or their picture's, are in view. */
    async sees(names, root = '.entry-content', frame = page) {
      const look = (items) =>
        items
          .sort((a, b) => a.getBoundingClientRect().left - b.getBoundingClientRect().left)
          .map((item) => {
            const words = item.textContent + (item.alt ?? item.querySelector('img')?.alt);
            return /\d+/.exec(words) + (item.getAnimations().length ? ' moving' : '');
          })
          .join(' ');
      await expect
        .poll(() => frame.locator(`${root} [data-freighter-visible]`).evaluateAll(look), { intervals: [100] })
        .toBe(names);
    },
    button: (name) => page.getByRole('button', { name, exact: true }),
  };
}

export const test = testWithPage.extend({
  actionTimeout: 90_000,
  theme: ['block', { option: true }],
  /** Another plugin to have on. */
  beside: [undefined, { option: true }],
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      await site.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  origin: ({ site }, use) => use(site.url),
  /** The worker's site, with the plugin on. A PHP notice, a warning of ours or an outside request fails the test. */
  async wp({ site, page, theme, beside }, use) {
    site.php(RESET, { zip: ZIP, plugin: PLUGIN, theme: THEMES[theme] });
    if (beside) site.activate(beside);
    await page.context().clearCookies();
    const faults = [];
    page.on('pageerror', ({ stack = '' }) => stack.includes('plugins/freighter') && faults.push(stack));
    page.on('console', (message) => message.text().startsWith('Freighter:') && faults.push(message.text()));
    page.on('request', (request) => {
      const { protocol, origin } = new URL(request.url());
      // None gets out: see playwright.config.ts. The other plugins have fonts and pictures on their makers' servers.
      if (protocol.startsWith('http') && origin !== site.url && !beside)
        faults.push(`A request to ${request.url()}`);
    });
    await use({ ...helpersFor(site, page), faults });
    expect([...faults, ...takePhpFaults(site)]).toEqual([]);
  },
});

/** Runs a file's tests with another plugin on, or skips them if there is no copy of it. */
export function useBeside(name) {
  test.skip(!OTHER_PLUGINS[name], `WP_PLUGINS has no ${name}`);
  test.use({ beside: name });
}
