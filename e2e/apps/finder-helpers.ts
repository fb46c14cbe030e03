import { bookmarklet } from '../../scripts/build/finder.js';
import { expect } from '../support/test.ts';

export const STYLE = `<style>
  [data-grid] { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px; margin: 20px 0; padding: 0 }
  [data-grid] > * { display: block; height: 80px; background: #eee }
</style>`;
export const cards = (count = 6) =>
  Array.from({ length: count }, (_, index) => `<a class="i" href="/away.html">${index + 1}</a>`).join('');
/** The finder names no attribute, so `data-grid` lays a grid out without giving it a name. */
export const grid = (attributes = '', count = 6) => `<div data-grid ${attributes}>${cards(count)}</div>`;

export const panel = (page) => page.getByRole('dialog', { name: 'Freighter grid finder' });
export const entries = (page) => panel(page).locator('.entries button');
export const ruleIn = (page) => panel(page).getByRole('textbox', { name: 'Rule' }).inputValue();
export const selectorIn = async (page) => /for="([^"]*)"/.exec(await ruleIn(page))[1];

let address;

/** As a browser runs a bookmark: decoded, and outside the page's policy for scripts. */
export async function openFinder(page) {
  address ??= await bookmarklet();
  expect(await page.evaluate(decodeURIComponent(address.replace(/^javascript:/, '')))).toBeUndefined();
  await expect(panel(page)).toContainText(/Found|no grid is showing/);
}
