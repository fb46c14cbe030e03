import { readFileSync } from 'node:fs';
import { carousel, expect, expectNear, items, test } from '../support/test.ts';

const recorded = JSON.parse(readFileSync('fixtures/recorded/geometry.json', 'utf8'));
const widthOf = async (site) => Math.round((await site.shown())[0].width);

test('the five methods give the recorded layouts', async ({ site }) => {
  const markup = ({ resize, properties, width }) =>
    `<div style="width: ${width}px"><div data-freighter='${JSON.stringify(properties)}' data-resize="${resize}">${items(9)}</div></div>`;
  await site.open(recorded.cases.map(markup).join(''));
  const layouts = await site.run(
    `return [...document.querySelectorAll('[data-freighter]')].map((each) => shown(each, 0.01))`,
  );
  recorded.cases.forEach((wanted, index) => {
    const found = layouts[index].flatMap(({ left, width, height }) => [left, width, height]);
    expect(found, JSON.stringify(wanted)).toHaveLength(wanted.items.flat().length);
    wanted.items.flat().forEach((length, place) => expectNear(found[place], length));
  });
});

test('items follow the container, not the window', async ({ site }) => {
  await site.open(`<main style="width: 630px">${carousel('data-item-spacing="15"')}</main>`);
  expect(await widthOf(site)).toBe(200);
  await site.edit(`c.parentNode.style.width = '330px'`);
  await expect.poll(() => widthOf(site)).toBe(100);
  await site.sees('1 2 3');
});

test('stretch-populate shows as many as fit, and steps by them when synced @one-engine', async ({
  site,
  page,
}) => {
  await site.open(
    carousel(
      'data-resize="populate" data-item-width="200" data-item-spacing="10" data-sync-scroll-with-visibility',
    ),
  );
  await site.sees('1 2 3 4');
  await page.setViewportSize({ width: 500, height: 700 });
  await site.sees('1 2');
  await site.press('Next');
  await site.sees('3 4');
});

test('breakpoints follow the container and keep the position', async ({ site }) => {
  await site.open(
    `<main style="width: 599px">${carousel('data-num-items-visible="1 600:2 800:4" data-start="3"')}</main>`,
  );
  await site.sees('3');
  for (const [width, view] of [
    [600, '3 4'],
    [850, '3 4 5 6'],
    [300, '3'],
  ]) {
    await site.edit(`c.parentNode.style.width = '${width}px'`);
    await site.sees(view);
  }
});

for (const [attribute, tall, height] of [
  ['', 20, 150],
  ['', 260, 260],
  ['data-item-height="auto"', 60, 60],
  ['data-item-height="90"', 260, 90],
  ['data-resize="stretch-scale"', 20, 200],
]) {
  test(`with ${attribute || 'no height'} and ${tall} px of content out of view, items are ${height} px high`, async ({
    site,
  }) => {
    await site.open(
      carousel(
        attribute,
        items(9, 'div', (number) => `<div style="height: ${number === 8 ? tall : 10}px"></div>`),
      ),
    );
    for (const box of await site.sees('1 2 3')) expectNear(box.height, height);
  });
}

for (const [width, attributes, names, itemWidth] of [
  [332, 'data-item-spacing="16"', '1 2 3', 100],
  [300, 'data-num-items-visible="1 600:3"', '1', 300],
  [1400, 'data-num-items-visible="3 1200:7"', '1 2 3 4 5 6 7', 200],
]) {
  test(`the first layout is already right in ${width} px with ${attributes}`, async ({ site, page }) => {
    await page.setViewportSize({ width: 1500, height: 700 });
    await site.open('');
    const markup = `<div style="width: ${width}px">${carousel(attributes)}</div>`;
    const boxes = await site.edit(`
      document.body.innerHTML = ${JSON.stringify(markup)};
      const container = document.getElementById('c');
      Freighter.get(container);
      return shown(container);`);
    expect(boxes.map(({ name }) => name).join(' ')).toBe(names);
    for (const box of boxes) expectNear(box.width, itemWidth);
  });
}
