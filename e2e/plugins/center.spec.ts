import { carousel, expect, expectNear, items, test } from '../support/test.ts';
import { expectLeft, expectUntransformed, marked, ownGrid } from '../support/shops.ts';

const WIDTHS = [200, 350, 120, 1000, 260];
const ownWidths = WIDTHS.map(
  (width, index) => `<div class="i" style="width: ${width}px">${index}</div>`,
).join('');

/** Runs in the page: the index, and how far the current item's middle is from the row's, after each of `steps` steps. */
const walk = (steps) => `
  const middle = (element) => { const { x, y, width, height } = element.getBoundingClientRect(); return [x + width / 2, y + height / 2] };
  const axis = Number(c.hasAttribute('data-vertical'));
  const seen = [];
  for (let step = 0; step < ${steps}; step++, await f.next()) {
    const current = c.querySelector('[data-freighter-current]');
    seen.push([f.getCarouselState().leftCarouselPointer, Math.round(Math.abs(middle(current)[axis] - middle(c)[axis]))]);
  }
  return seen;`;

for (const [name, markup] of Object.entries({
  'two in view': (wrap) => carousel(`${wrap} data-num-items-visible="2" data-item-spacing="20"`, items(5)),
  'a fraction and a peek': (wrap) => carousel(`${wrap} data-num-items-visible="1.4" data-peek`, items(5)),
  'more room than items': (wrap) => carousel(`${wrap} data-num-items-visible="6" dir="rtl"`, items(5)),
  'fixed widths': (wrap) => carousel(`${wrap} data-item-width="200"`, items(5)),
  'own widths': (wrap) => carousel(`${wrap} data-item-width="auto" data-item-spacing="10"`, ownWidths),
  vertical: (wrap) => carousel(`${wrap} data-vertical`, items(5, 'li'), 'ul'),
  'the page’s own grid': (wrap) => ownGrid(`${wrap} data-button-place="over"`, items(5)),
})) {
  test(`with ${name}, every item has its turn in the middle`, async ({ site }) => {
    for (const [wrap, afterLast] of Object.entries({ none: 4, loop: 0, smart: 0, rewind: 0 })) {
      await site.open(markup(`data-center data-wrap="${wrap}"`));
      expect(await site.run(walk(6)), wrap).toEqual([0, 1, 2, 3, 4, afterLast].map((index) => [index, 0]));
      await expectUntransformed(site);
    }
  });
}

test('start, go and the stored position mean the middle item, and {first} the first in view', async ({
  site,
  page,
}) => {
  const controls = `<p data-freighter-status="{first} to {last}"></p><button data-freighter-go="9">Last</button>`;
  await site.open(`<main>${carousel('data-center data-start="4" data-persist')}${controls}</main>`);
  await site.sees('3 4 5');
  await expect(page.getByText('3 to 5')).toBeVisible();
  await site.press('Last');
  await expect(page.getByText('8 to 9')).toBeVisible();
  await page.reload();
  await expectLeft(site, 9, 300);
});

test('in a long list, the current item stays in the middle through an edit in mid-move', async ({ site }) => {
  await site.open(carousel('data-center', items(2000)));
  await site.run(`const moved = f.goTo(1500); c.children[1499].remove(); await moved`);
  await site.sees('1499 1501 1502');
  expect(await marked(site, 'current')).toBe('1501');
});

test('the page’s own grid is measured in its own order while the seam is in view', async ({ site }) => {
  await site.open(ownGrid('data-center data-wrap="loop"', items(5)));
  await site.sees('5 1 2');
  await site.run(`c.className = 'restyled'; await nextFrames()`);
  await site.sees('5 1 2');
});

test('arrows outside have their room even if all the items would fit', async ({ site }) => {
  await site.open(carousel('data-center data-button-place="outside" data-start="2"', items(3)));
  expectNear((await site.sees('1 2 3'))[0].left, 56);
});

test('centred thumbnails keep the current one in the middle, by the shorter way', async ({ site }) => {
  const main = `<div id="main" data-freighter data-transition-duration="0">${items(9)}</div>`;
  const strip = 'data-center data-wrap="loop" data-thumbnails-for="#main" data-transition-duration="60s"';
  await site.open(main + carousel(strip));
  await site.sees('9 1 2');
  expect(
    await site.edit(
      `await Freighter.get('main').goTo(8); freezeAt(0.5); return shown(c, 0.9).map(({ name }) => name)`,
    ),
  ).toEqual(['9', '1']);
  await site.edit('finishMoves()');
  await site.sees('8 9 1');
});

test('one item is current in every layout', async ({ site }) => {
  for (const [attributes, current] of [
    ['', '2'],
    ['data-fade', '2'],
    ['data-vertical', '2'],
    ['data-rows="2"', '7'],
    ['data-free-scroll', '2'],
    ['data-center data-wrap="loop" data-num-items-visible="20"', '2'],
  ]) {
    await site.open(carousel(attributes));
    await site.run('await f.next()');
    expect(await marked(site, 'current'), attributes).toBe(current);
  }
});
