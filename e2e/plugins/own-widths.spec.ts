import { carousel, expect, expectNear, test } from '../support/test.ts';

const WIDTHS = [200, 350, 120, 400, 260, 180, 300];
const ownWidths = (attributes, widths = WIDTHS) =>
  carousel(
    `data-item-width="auto" data-item-spacing="10" ${attributes}`,
    widths.map((width, index) => `<div class="i" style="width: ${width}px">${index + 1}</div>`).join(''),
  );

test('each item keeps its width, and the last move ends flush', async ({ site }) => {
  await site.open(ownWidths(''));
  const boxes = await site.sees('1 2 3');
  expect(boxes.map(({ left, width }) => [left, width])).toEqual([
    [0, 200],
    [210, 350],
    [570, 120],
  ]);
  await site.run('await f.goTo(6)');
  const last = (await site.sees('5 6 7')).at(-1);
  expectNear(last.left + last.width, 900);
  await expect(site.button('Next')).toBeDisabled();
});

for (const [wrap, firstNames] of [
  ['none', '2 3 4 5 5 5 5'],
  ['wrap-simple', '2 3 4 5 6 7 1'],
  ['wrap-smart', '2 3 4 5 1 2 3'],
  ['wrap-rewind', '2 3 4 5 1 2 3'],
]) {
  test(`with ${wrap}, the view stays covered all the way round @one-engine`, async ({ site }) => {
    await site.open(ownWidths(`data-wrap="${wrap}"`));
    const views = await site.run(`
      const views = [];
      while (views.length < 7) await f.next().then(() => views.push(shown(c, 0.001)));
      return views;`);
    expect(views.map((boxes) => boxes.find(({ left }) => left > -1).name).join(' ')).toBe(firstNames);
    for (const boxes of views) {
      expect(boxes[0].left).toBeLessThanOrEqual(10);
      expect(boxes.at(-1).left + boxes.at(-1).width).toBeGreaterThanOrEqual(889);
    }
  });
}

test('an item that changes its width moves its followers', async ({ site }) => {
  await site.open(ownWidths('') + '<style></style>');
  await site.edit(`document.styleSheets[1].insertRule('.i:first-child { width: 300px !important }')`);
  await expect.poll(async () => (await site.shown())[1].left).toBe(310);
});

test('there are no arrows when everything fits', async ({ site }) => {
  await site.open(ownWidths('', [100, 200]));
  await site.sees('1 2');
  await expect(site.button('Next')).toBeHidden();
});
