import { readFileSync, readdirSync } from 'node:fs';
import { expect } from '../support/test.ts';

export const preview = (page) => page.frameLocator('iframe');
export const inView = (page) => preview(page).locator('[data-freighter-visible]');
export const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const code = async (page) => (await page.locator('pre').allTextContents()).join('\n');
export const writtenOptions = async (page) =>
  (await code(page)).match(/data-(?!freighter)[\w-]+(="[^"]*")?/g);

export async function openBuilder(page, site, fragment = '') {
  await site.visit(`/demo/builder/${fragment}`);
  await expect(inView(page)).not.toHaveCount(0, { timeout: 20_000 });
  await page.locator('details').evaluateAll((groups) => groups.forEach((group) => (group.open = true)));
}

export async function type(page, name, text) {
  await field(page, name).fill(text);
  // Firefox reports a change only after a real key press.
  await page.keyboard.press('Space');
  await page.keyboard.press('Tab');
}

/** Puts the starter's folder where the builder's and the finder's code looks for it. */
export function uploadFolder(site) {
  for (const name of readdirSync('dist/freighter'))
    site.serve(`/freighter/${name}`, readFileSync(`dist/freighter/${name}`));
}
