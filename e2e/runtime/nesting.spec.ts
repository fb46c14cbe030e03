import { expect, items, test } from '../support/test.ts';

const GRID =
  '<style>.grid { display: grid; grid-template-columns: repeat(3, 1fr); margin: 0; padding: 0 }</style>';
const PAGE = 'data-freighter data-resize="page" data-transition-duration="40"';
const WAITS = expect.stringContaining('comes to the same grid as a carousel inside it');

/** Counts the changes that carousels make to the page, from now until ten frames have passed. */
const writesAtRest = (site) =>
  site.edit(`
    await nextFrames(4);
    let writes = 0;
    new MutationObserver((records) => (writes += records.length)).observe(document.body, { subtree: true, attributes: true });
    await nextFrames(10);
    return writes;`);

const nextButtons = (page) => page.getByRole('button', { name: 'Next' });

const OUTERS = {
  'finds the grid by page': [`${PAGE} data-num-items-visible="2"`, '<h2>New in</h2>', 'div', 'div'],
  'holds a lone list': ['data-freighter data-num-items-visible="2"', '', 'ul', 'li'],
  'names the same items': ['data-freighter data-num-items-visible="2" data-items=".i"', '', 'div', 'div'],
};

for (const [name, [outer, heading, tag, itemTag]] of Object.entries(OUTERS)) {
  for (const inner of [PAGE, 'data-freighter data-num-items-visible="3" data-transition-duration="40"']) {
    test(`the inner of two carousels has the grid, where the outer ${name}: ${inner}`, async ({
      site,
      page,
    }) => {
      await site.open(
        `${GRID}<section ${outer}>${heading}<${tag} id="c" class="grid" ${inner}>${items(8, itemTag)}</${tag}></section>`,
      );
      await site.sees('1 2 3');
      await expect(nextButtons(page)).toHaveCount(1);
      await site.press('Next');
      await site.sees('2 3 4');
      expect(await writesAtRest(site)).toBe(0);

      await site.edit('c.removeAttribute("data-freighter")');
      await site.sees('1 2', 'section');
      await site.edit('c.setAttribute("data-freighter", "")');
      await site.sees('1 2 3');
      await expect(page.locator('[data-freighter-visible]')).toHaveCount(3);
      await expect(nextButtons(page)).toHaveCount(1);
      expect(site.warnings).toEqual([WAITS]);
    });
  }
}

test('a carousel in an item of another works beside it, and both come to rest', async ({ site, page }) => {
  const innerGrid = `<div id="c" class="grid" ${PAGE}>${items(5)}</div>`;
  const cards = [innerGrid, ...'BCDEF'].map((content) => `<article>${content}</article>`).join('');
  await site.open(`${GRID}<div class="grid" ${PAGE}>${cards}</div>`);
  await site.sees('1 2 3');
  await expect(nextButtons(page)).toHaveCount(2);
  expect(await writesAtRest(site)).toBe(0);
  expect(site.warnings).toEqual([]);
});

test('an author’s control means the inner carousel while the outer one stands by', async ({ site }) => {
  await site.open(`${GRID}<button data-freighter-step="next">Onward</button>
    <section id="outer" ${PAGE} data-num-items-visible="2"><div id="c" class="grid" ${PAGE}>${items(8)}</div></section>
    <output data-freighter-status="{first}-{last}" data-freighter-target="#outer"></output>`);
  const status = () => site.edit('return document.querySelector("output").textContent');
  await site.press('Onward');
  await site.sees('2 3 4');
  expect(await status()).toBe('2-4');
  await site.edit('c.removeAttribute("data-freighter")');
  await expect.poll(status).toBe('1-2');
});

for (const [outer, inner] of [
  [
    'data-freighter data-num-items-visible="2" data-item-height="200"',
    'data-freighter data-num-items-visible="3" data-item-height="50"',
  ],
  [`${PAGE} data-num-items-visible="2"`, PAGE],
]) {
  test(`a carousel that is itself an item has the size of one: ${inner}`, async ({ site, page }) => {
    const item = (id) => `<div id="${id}" class="grid" ${inner}>${items(6)}</div>`;
    await site.open(`${GRID}<div class="grid" ${outer}>${[...'bcdef'].map(item).join('')}</div>`);
    expect((await site.sees('1 2 3')).map(({ width }) => width)).toEqual([150, 150, 150]);
    expect(await page.locator('#c').boundingBox()).toMatchObject({ x: 450, width: 450 });
    expect(site.warnings).toEqual([]);
  });
}
