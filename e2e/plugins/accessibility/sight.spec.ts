import { picture } from '../../support/access.ts';
import { coloursAt, pixelsChangedBy } from '../../support/colours.ts';
import { carousel, expect, items, test } from '../../support/test.ts';

const ONE = 'data-num-items-visible="1"';
const inset = (markup) => `<div style="margin:30px">${markup}</div>`;
const linked = (n) => `<a href="#to-${n}">${picture(n)}</a>`;
const linkItems = items(6, 'a', picture).replaceAll('<a ', '<a href="#to" ');

async function tabTo(page, target) {
  await expect(async () => {
    await page.keyboard.press('Tab');
    expect(await target.evaluate((element) => element.matches(':focus'))).toBe(true);
  }).toPass({ intervals: [0] });
}

const blur = (site) =>
  site.edit('const active = document.activeElement; (active.shadowRoot?.activeElement ?? active).blur()');

/** The sides of a box along which, for a third of their length or more, the focus changes what is seen. */
async function sidesWithRing(site, page, { x, y, width, height }) {
  const changed = await pixelsChangedBy(page, () => blur(site));
  const reach = Math.min(12, width / 3);
  const sides = { left: [0, x], right: [0, x + width], top: [1, y], bottom: [1, y + height] };
  return Object.keys(sides).filter((side) => {
    const [axis, edge] = sides[side];
    const along = changed
      .filter((point) => Math.abs(point[axis] - edge) <= reach)
      .map((point) => point[1 - axis]);
    return new Set(along).size >= (axis ? width : height) / 3;
  });
}
const ALL_SIDES = ['left', 'right', 'top', 'bottom'];

for (const [title, markup, selector = '.i'] of [
  ['a link that fills the view', carousel(ONE, linkItems)],
  ['a link at the edge of the view', carousel('', linkItems)],
  ['a linked picture in a list', carousel('', items(6, 'li', linked), 'ul'), '.i a'],
  [
    'a linked picture in an item of exact height',
    carousel('data-item-height="150"', items(6, 'div', linked)),
    '.i a',
  ],
  ['a link in a vertical row', carousel(`${ONE} data-vertical data-item-height="150"`, linkItems)],
  [
    'a link outside the row',
    carousel('', `<div data-freighter-ignore>${linked(0)}</div>${items(6)}`),
    '#c a',
  ],
  ['a link that fades', carousel(`${ONE} data-fade`, linkItems)],
  ['a link beside a slice', carousel('data-num-items-visible="1.2"', linkItems)],
  ['a link under a scaled ancestor', `<div style="scale:.6">${carousel(ONE, linkItems)}</div>`],
  ['a link from right to left', `<div dir="rtl">${carousel('', linkItems)}</div>`],
  [
    "a lightbox item with a theme's offset",
    `<style>:focus-visible { outline: 2px solid; outline-offset: 6px }</style>${carousel('data-lightbox', items(6, 'div', picture))}`,
  ],
  [
    'a lightbox item in a theme without outlines',
    `<style>* { outline: 0 }</style>${carousel('data-lightbox', items(6, 'div', picture))}`,
  ],
]) {
  test(`${title} has a whole focus ring`, async ({ site, page }) => {
    await site.open(inset(markup));
    await tabTo(page, page.locator(selector).first());
    expect(await sidesWithRing(site, page, await page.locator('img').first().boundingBox())).toEqual(
      ALL_SIDES,
    );
  });
}

for (const [name, attributes] of [
  ['Next', ''],
  ['Pause', ''],
  ['Go to page 1', ''],
  ['Go to page 1', 'data-vertical'],
]) {
  test(`${name} has a whole focus ring on a dark picture ${attributes}`, async ({ site, page }) => {
    const controls = `${attributes} ${ONE} data-dots data-auto-scroll data-auto-scroll-interval="60s"`;
    await site.open(inset(carousel(controls, items(4, 'div', picture))));
    await tabTo(page, site.button(name));
    expect(await sidesWithRing(site, page, await site.button(name).boundingBox())).toEqual(ALL_SIDES);
  });
}

test("the page's own ring is the only one where it has room, and a click draws none", async ({
  site,
  page,
}) => {
  const card = (n) => `<p style="margin:60px"><a href="#to" style="outline:0">link ${n}</a></p>`;
  await site.open(inset(carousel('', items(6, 'div', card)) + carousel('id="b"', linkItems)));
  expect(await pixelsChangedBy(page, () => page.locator('#b a').nth(1).click())).toEqual([]);
  await site.button('Next').focus();
  await tabTo(page, page.getByText('link 2'));
  expect(await pixelsChangedBy(page, () => blur(site))).toEqual([]);
});

test('an arrow makes way for a short link under it, while that has the focus', async ({ site, page }) => {
  const link = () =>
    '<a href="#to" style="display:block;width:30px;margin:66px 14px;background:red">&nbsp;</a>';
  await site.open(carousel('data-start="2"', items(6, 'div', link)));
  const middle = async () => (await coloursAt(page, [[22, 75]]))[0];
  expect(await middle()).not.toBe('255,0,0');
  await tabTo(page, page.locator('.i a').nth(1));
  expect(await middle()).toBe('255,0,0');
  await page.keyboard.press('Shift+Tab');
  expect(await middle()).not.toBe('255,0,0');
});

test('vertical dots show on a dark picture', async ({ site, page }) => {
  await site.open(carousel(`${ONE} data-vertical data-dots`, items(4, 'div', picture)));
  const hide = () => site.button('Go to page 2').evaluate(({ style }) => (style.visibility = 'hidden'));
  expect((await pixelsChangedBy(page, hide)).length).toBeGreaterThan(10);
});

for (const [width, height] of [
  [900, 300],
  [320, 150],
  [320, 60],
  [90, 400],
]) {
  test(`at ${width} × ${height} no control of a vertical carousel covers another`, async ({ site, page }) => {
    const size = `style="width:${width}px" data-item-height="${height}"`;
    const controls = 'data-dots data-auto-scroll data-auto-scroll-interval="60s"';
    await site.open(carousel(`${ONE} data-vertical ${size} ${controls}`, items(20)));
    const covered = () =>
      page.getByRole('button').evaluateAll((buttons) => {
        const overlap = (a, b) =>
          a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
        const boxes = buttons.map((button) => button.getBoundingClientRect());
        return boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b))).length;
      });
    await expect(site.button('Pause')).toBeVisible();
    await expect.poll(covered).toBe(0);
  });
}

test("the lightbox's arrows take the page's icon", async ({ site, page }) => {
  const rightHalf = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M1 0h1v2H1z"/></svg>';
  site.serve('/icon.svg', rightHalf, { headers: { 'content-type': 'image/svg+xml' } });
  const style =
    '--freighter-arrow-icon: url(/icon.svg); --freighter-button-color: red; --freighter-button-background: white';
  await site.open(carousel(`data-lightbox style="${style}"`, items(4, 'div', picture)));
  await page.getByAltText('2').click();
  const points = [];
  for (const name of ['Previous', 'Next']) {
    const { x, y } = await page.getByRole('dialog').getByRole('button', { name }).boundingBox();
    points.push([x + 14, y + 20], [x + 26, y + 20]);
  }
  await expect
    .poll(() => coloursAt(page, points))
    .toEqual(['255,0,0', '255,255,255', '255,255,255', '255,0,0']);
});
