import { coloursAt } from '../../support/colours.ts';
import { carousel, expect, expectNear, items, test } from '../../support/test.ts';

const [RED, WHITE] = ['255,0,0', '255,255,255'];
const MARKUPS = { div: 'div', ul: 'li' };
const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1;

for (const [tag, itemTag] of Object.entries(MARKUPS)) {
  test(`unclipped, a ${tag} shows whole shadows at rest, and nothing beyond its ends in a move`, async ({
    site,
    page,
  }) => {
    await site.open(`<style>main { margin: 50px 100px } #c { margin: 0 } .i { background: red; box-shadow: 0 0 0 5px red }</style>
      <main>${carousel('data-clip="false" data-item-spacing="20" data-buttons="false" data-start="2" data-transition-duration="60s"', items(9, itemTag), tag)}</main>`);
    const outside = [
      [97, 100],
      [802, 100],
      [200, 47],
      [200, 202],
      [60, 100],
      [840, 100],
    ];
    expect(await coloursAt(page, outside)).toEqual([RED, RED, RED, RED, WHITE, WHITE]);
    await site.run('f.next(); freezeAt(0.5)');
    expect(await coloursAt(page, outside.slice(4))).toEqual([WHITE, WHITE]);
    expect(
      await site.edit('return [document.documentElement.scrollWidth, document.documentElement.scrollHeight]'),
    ).toEqual([900, 700]);
    await site.run('finishMoves(); await f.stepBy(0)');
    expect(await coloursAt(page, outside)).toEqual([RED, RED, RED, RED, WHITE, WHITE]);
  });

  test(`outside, a ${tag} narrows for arrows of any size, and a slice stays clear of them`, async ({
    site,
    page,
  }) => {
    const attributes =
      'data-button-place="outside" data-num-items-visible="2.5" style="--freighter-button-size: 60px; margin: 0"';
    await site.open(`<style>.i { background: red }</style>${carousel(attributes, items(9, itemTag), tag)}`);
    await expect.poll(async () => (await site.shown())[0].left).toBe(76);
    expect(
      await coloursAt(page, [
        [820, 5],
        [830, 5],
      ]),
    ).toEqual([RED, WHITE]);
    expectNear((await site.button('Next').boundingBox()).x, 832);
  });

  test(`below, a ${tag} has its controls on one line at 320 px, clear of the items and of what follows`, async ({
    site,
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 600 });
    const attributes = 'data-button-place="below" data-dots data-auto-scroll data-auto-scroll-interval="60s"';
    await site.open(
      `${carousel(attributes, items(30, itemTag), tag)}<p id="after" style="margin: 0">After</p>`,
    );
    await site.sees('1 2 3');
    const boxes = await Promise.all(
      (await page.getByRole('button').all()).map((button) => button.boundingBox()),
    );
    const [item, after] = await Promise.all(
      ['[data-n="1"]', '#after'].map((selector) => page.locator(selector).boundingBox()),
    );
    expect(boxes.length).toBeGreaterThan(7);
    for (const box of boxes) {
      expectNear(box.y + box.height / 2, boxes[0].y + boxes[0].height / 2);
      expect([box.x >= 0, box.x + box.width <= 320, box.width >= 24]).toEqual([true, true, true]);
      expect([box.y >= item.y + item.height, box.y + box.height <= after.y]).toEqual([true, true]);
      expect(boxes.filter((other) => overlap(box, other))).toHaveLength(1);
    }
  });
}

test("unclipped, the container's own overflow holds", async ({ site, page }) => {
  await site.open(
    `<style>#c { margin: 50px; overflow: hidden } .i { box-shadow: 0 0 0 5px red }</style>${carousel('data-clip="false"')}`,
  );
  expect(await coloursAt(page, [[47, 60]])).toEqual([WHITE]);
});

const PICTURE = '<div style="height: 200px; background: teal"></div>';
const centred = (content) =>
  `<div style="height: 200px; display: flex; align-items: center">${content}</div>`;
for (const [what, content, isOver] of [
  ['pictures with a caption', () => `${PICTURE}Caption`, true],
  [
    'pictures that are links',
    () => `<a href="#" aria-label="More" style="display: block">${PICTURE}</a>`,
    true,
  ],
  [
    'pictures in inline links',
    () =>
      '<a href="#"><img alt="More" src="/fixtures/cms/picture.svg" style="width: 100%; height: 200px; vertical-align: middle"></a>',
    true,
  ],
  ['words in an item out of view', (number) => (number === 8 ? centred('Some words') : PICTURE), false],
  ['a small control', () => centred('<input type="checkbox" style="margin-left: 20px">'), false],
  ['a low row of logos', () => '<div style="height: 50px; background: teal"></div>', false],
]) {
  test(`auto puts the arrows ${isOver ? 'over' : 'below'} ${what}`, async ({ site, page }) => {
    await site.open(carousel('data-button-place="auto" data-item-height="auto"', items(9, 'div', content)));
    await site.sees('1 2 3');
    expect(
      overlap(await site.button('Previous').boundingBox(), await page.locator('[data-n="1"]').boundingBox()),
    ).toBe(isOver);
  });
}

for (const [what, foot, corner] of [
  ['a button', '<button style="display: block; width: 100%; height: 40px">Buy</button>', 'top'],
  ['nothing', '<div style="height: 40px"></div>', 'bottom'],
]) {
  test(`with ${what} at the foot of each card, auto has Pause at the ${corner}`, async ({ site, page }) => {
    const options = 'data-button-place="auto" data-auto-scroll data-auto-scroll-interval="99s"';
    await site.open(
      carousel(
        options,
        items(9, 'div', () => PICTURE + foot),
      ),
    );
    const [{ height }] = await site.sees('1 2 3');
    const { y } = await page.locator('#c').boundingBox();
    expectNear((await site.button('Pause').boundingBox()).y - y, corner === 'top' ? 8 : height - 38);
  });
}

for (const [dir, view] of Object.entries({ ltr: '1 2 3', rtl: '3 2 1' })) {
  const gutterGrid = (content) => `<style>
      main { margin: 0 10px }
      #c { display: flex; flex-wrap: wrap; margin: 0; margin-inline-start: -60px; width: auto }
      #c > .i { box-sizing: border-box; width: 33.33%; padding-inline-start: 60px; height: auto }
    </style><main dir="${dir}">${carousel('data-resize="page"', items(9, 'div', content))}</main>`;

  test(`${dir}: the arrows keep out of a gutter that hangs off the screen`, async ({ site }) => {
    await site.open(gutterGrid(() => PICTURE));
    await site.sees(view);
    const boxes = await Promise.all(['Previous', 'Next'].map((name) => site.button(name).boundingBox()));
    const [left, right] = boxes.map((box) => box.x).sort((a, b) => a - b);
    expectNear(left, 18);
    expectNear(right, 842);
  });

  test(`${dir}: auto looks for words where the arrow lies, past the gutter`, async ({ site, page }) => {
    await site.open(gutterGrid(() => centred('Words')));
    await site.sees(view);
    expect(
      overlap(await site.button('Previous').boundingBox(), await page.locator('[data-n="1"]').boundingBox()),
    ).toBe(false);
  });
}

test('auto puts the arrows over pictures that arrive late and push the words down', async ({
  site,
  page,
}) => {
  site.serve('/picture.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="300"/>');
  const card = () => '<img alt="" style="display: block; width: 100%">Words';
  await site.open(carousel('data-button-place="auto" data-item-height="auto"', items(9, 'div', card)));
  await site.sees('1 2 3');
  const isOver = async () =>
    overlap(await site.button('Previous').boundingBox(), await page.locator('[data-n="1"]').boundingBox());
  expect(await isOver()).toBe(false);
  await site.edit(`for (const picture of document.images) picture.src = '/picture.svg'`);
  await expect.poll(isOver).toBe(true);
});

test('the arrow icon is painted in the colour of the button, and turned for Previous', async ({
  site,
  page,
}) => {
  // Only its right half is drawn.
  site.serve(
    '/icon.svg',
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><path d="M1 0h1v2H1z"/></svg>',
  );
  const style =
    '--freighter-arrow-icon: url(/icon.svg); --freighter-button-color: red; --freighter-button-background: white';
  await site.open(carousel(`data-start="2" style="${style}"`, items(9, 'li'), 'ul'));
  const points = [];
  for (const name of ['Previous', 'Next']) {
    const { x, y } = await site.button(name).boundingBox();
    points.push([x + 15, y + 20], [x + 25, y + 20]);
  }
  await expect.poll(() => coloursAt(page, points)).toEqual([RED, WHITE, WHITE, RED]);
});

test('the dots take their size, and the present one its colour', async ({ site, page }) => {
  await site.open(
    carousel('data-dots style="--freighter-dot-size: 20px; --freighter-dot-current-color: red"'),
  );
  const { x, y, width, height } = await site.button('Go to page 1').boundingBox();
  const across = [-12, -8, 0, 7, 12].map((offset) => [x + width / 2 + offset, y + height / 2]);
  expect(await coloursAt(page, across)).toEqual([WHITE, RED, RED, RED, WHITE]);
});

test('a move in a row that is not clipped does not lengthen the page', async ({ site }) => {
  await site.open(carousel('data-clip="false" data-transition-duration="60s"'));
  expect(await site.run('f.next(); freezeAt(0.5); return document.documentElement.scrollHeight')).toBe(700);
  await site.edit('finishMoves()');
  await site.sees('2 3 4');
  await expect.poll(() => site.edit('return c.firstElementChild.offsetTop')).toBeLessThan(0);
});

test('the strip of controls does not make a low row higher', async ({ site }) => {
  await site.open(`<style>#c { display: flex; flex-wrap: wrap } .i { width: 25% }</style>
    <div id="c" data-freighter data-resize="page">${items(9, 'div', () => '<div style="height: 30px"></div>')}</div>`);
  expect((await site.sees('1 2 3 4'))[0].height).toBe(30);
  expect(await site.edit('return c.offsetHeight')).toBe(90);
});
