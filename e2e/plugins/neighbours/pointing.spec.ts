import { carousel, expect, items, test } from '../../support/test.ts';

const TALL = '<div style="height:3000px"></div>';
const named = (count) => items(count, 'div', (n) => `<span id="in-${n}">${n}</span>`);

for (const [kind, attributes, count] of [
  ['a row', '', 9],
  ['a long row', '', 300],
  ['a vertical carousel', 'data-vertical data-item-height="60"', 9],
  ['a row with data-hash', 'data-hash', 9],
]) {
  const body = `<a href="#in-${count}">Go</a>${TALL}${carousel(attributes, named(count))}${TALL}`;
  for (const [way, go] of [
    ['a link', (site, page) => site.open(body).then(() => page.getByText('Go').click())],
    ['the address', (site) => site.open(body, { hash: `#in-${count}` })],
    ['a script', (site) => site.open(body).then(() => site.edit(`location.hash = 'in-${count}'`))],
  ]) {
    test(`${way} shows its target in ${kind}, and scrolls to it`, async ({ site, page }) => {
      await go(site, page);
      await site.sees(`${count - 2} ${count - 1} ${count}`);
      await expect(page.locator(`#in-${count}`)).toBeInViewport();
    });
  }
}

test('a link to the same name on another page moves nothing', async ({ site, page }) => {
  await site.open(`<a href="/other.html#in-9" onclick="return false">Go</a>${carousel('', named(9))}`);
  await page.getByText('Go').click();
  await site.sees('1 2 3');
});

const form = (count, required, attributes = '') => {
  const field = (n) =>
    `<input id="field${n}" style="margin:60px;width:90px" ${required.includes(n) ? 'required' : ''}>`;
  return `<form ${attributes} onsubmit="return false">${carousel('', items(count, 'div', field))}
    <label for="field${count}">Last</label><button>Send</button></form>`;
};

for (const count of [9, 300]) {
  test(`the first invalid field of ${count} is shown and focused`, async ({ site, page }) => {
    await site.open(form(count, [count - 3, count]));
    await site.press('Send');
    await site.sees(`${count - 5} ${count - 4} ${count - 3}`);
    await expect(page.locator(`#field${count - 3}`)).toBeFocused();
  });
}

test('a form that checks itself at each key does not take the visitor away', async ({ site, page }) => {
  await site.open(form(9, [8], 'oninput="this.checkValidity()"'));
  await page.locator('#field2').pressSequentially('abc');
  await site.sees('1 2 3');
  await expect(page.locator('#field2')).toHaveValue('abc');
});

test('a label shows its field', async ({ site, page }) => {
  await site.open(form(9, []));
  await page.getByText('Last').click();
  await site.sees('7 8 9');
  await expect(page.locator('#field9')).toBeFocused();
});
