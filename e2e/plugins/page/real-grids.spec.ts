import { expectFirstRow, firstRowOf } from '../../support/look.ts';
import { carousel, expect, expectNear, items, test } from '../../support/test.ts';

const PAGE = 'id="c" data-freighter data-resize="page" data-transition-duration="40"';
const GRID = '#c { display: grid; grid-template-columns: repeat(3, 1fr); gap: 30px }';
const ROW = '* { box-sizing: border-box } #c { display: flex; flex-wrap: wrap }';
const pageWith = (css, content, attributes = '') =>
  `<style>html { scrollbar-width: none } figure { margin: 0 } ${css}</style><div ${attributes} ${PAGE}>${content}</div><div id="after">After</div>`;
const picture = (width, height) =>
  `<img alt="" width="${width}" height="${height}" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'/%3E">`;
const card = (number) =>
  `<h3>${number === 2 ? 'A long title '.repeat(5) : 'Title'}</h3><p>Words</p><button>Buy</button>`;

const boxesOf = (page, selector) =>
  page.evaluate(
    (wanted) => [...document.querySelectorAll(wanted)].map((each) => each.getBoundingClientRect().toJSON()),
    selector,
  );
const boxOf = async (page, selector) => (await boxesOf(page, selector))[0];

/** Opens a page without the script and then with it, and gives the boxes from the first time. */
async function openTwice(site, page, body, selector) {
  await site.open(body, { head: '' });
  const boxes = await boxesOf(page, selector);
  await site.open(body);
  return boxes;
}

function expectSame(boxes, expected, edges = ['left', 'top', 'width', 'height']) {
  expect(boxes).toHaveLength(expected.length);
  boxes.forEach((box, index) => edges.forEach((edge) => expectNear(box[edge], expected[index][edge])));
}

for (const [layout, width, first, next] of [
  ['three abreast', '33.33%', '1 2 3', '2 3 4'],
  ['stacked', '100%', '1', '2'],
]) {
  test(`${layout}, a title and a pager in full-width columns of the row are no items`, async ({
    site,
    page,
  }) => {
    const cards = items(6, 'div', (number) => `<div>${picture(200, 120)}${card(number)}</div>`);
    const body = pageWith(
      `${ROW} .col { width: 100%; padding: 12px } .i { width: ${width} }`,
      `<div class="col title"><div><h2>Services</h2>${picture(80, 10)}<p>What we do</p></div></div>
      ${cards.replaceAll('"i"', '"col i"')}<div class="col end"><a href="#">1</a> <a href="#">2</a></div>`,
    );
    const title = await openTwice(site, page, body, 'h2');
    await site.sees(first);
    await site.press('Next');
    await site.sees(next);
    expectSame(await boxesOf(page, 'h2'), title);
    expect(await site.edit('return c.querySelectorAll("[data-freighter-cell~=item]").length')).toBe(6);
  });
}

test('a stacked card without the picture that the others have is still an item', async ({ site }) => {
  const cards = items(5, 'div', (number) => (number > 1 ? picture(200, 120) : '') + card(number));
  await site.open(pageWith('', cards.replace('"i"', '"i plain"')));
  await site.sees('1');
  expect(await site.edit('return c.querySelectorAll("[data-freighter-cell~=item]").length')).toBe(5);
});

test('two photos in a box of their own, before single ones, are an item', async ({ site }) => {
  const photos = picture(200, 120).replace('<img', '<img class="i"').repeat(4);
  await site.open(
    pageWith(
      `${GRID} #pair { grid-column: 1 / -1 }`,
      `<div id="pair">${picture(200, 120).repeat(2)}</div>${photos}`,
    ),
  );
  await expect(site.button('Next')).toBeVisible();
  expect(await site.run('return f.getCarouselState().carouselItems[0].id')).toBe('pair');
});

test('after a full-width card the others stand as in their own rows, and fill their height @engine', async ({
  site,
  page,
}) => {
  const body = pageWith(
    `${GRID} .i:is(:first-child, :nth-child(5)) { grid-column: 1 / -1; height: 400px } .card { height: 100% }`,
    items(60, 'div', (number) => `<div class="card" style="display: flow-root">${card(number)}</div>`),
  );
  const cards = await openTwice(site, page, body, '.card');
  await site.sees('1');
  await site.press('Next');
  await site.sees('2 3 4');
  expectSame((await boxesOf(page, '.card')).slice(1, 4), cards.slice(1, 4), ['left', 'width', 'height']);
  await site.run('await f.goTo(4)');
  await site.sees('5');
  await site.run('await f.goTo(47)');
  await site.sees('48 49 50');
});

const SUBGRID = '.i { display: grid; grid-row: span 3; grid-template-rows: subgrid }';
for (const [name, attributes, view = '1 2 3'] of [
  ['page', PAGE],
  ['a fixed count', 'id="c" data-freighter data-num-items-visible="3" data-item-spacing="30"'],
  [
    'a fixed count, right to left',
    'id="c" dir="rtl" data-freighter data-num-items-visible="3" data-item-spacing="30"',
    '3 2 1',
  ],
]) {
  test(`with ${name}, the parts of cards on a subgrid line up, and destroy() gives the HTML back @engine`, async ({
    site,
    page,
  }) => {
    const content = items(7, 'div', card);
    const parts = '.i:nth-child(-n+3) > *';
    const before = await openTwice(
      site,
      page,
      `<style>${GRID} ${SUBGRID}</style><div ${attributes}>${content}</div>`,
      parts,
    );
    await site.sees(view);
    expectSame(await boxesOf(page, parts), before);
    await page.setViewportSize({ width: 660, height: 700 });
    await expect.poll(async () => Math.round((await boxOf(page, parts)).width)).toBe(200);
    expect(await site.run('f.destroy(); return c.innerHTML')).toBe(content);
  });
}

test('a subgrid keeps its parts apart after a lead card, alone in the view, and across columns @engine', async ({
  site,
  page,
}) => {
  const parts = '[data-n="3"] > *';
  for (const css of [
    `${GRID} ${SUBGRID} .i:first-child { grid-column: 1 / -1 } .i:first-child p { height: 300px }`,
    `${GRID} ${SUBGRID} #c { grid-template-columns: 1fr }`,
    `${GRID} .i { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid }`,
  ]) {
    const before = await openTwice(site, page, pageWith(css, items(7, 'div', card)), parts);
    await site.run('await f.goTo(2)');
    expectSame(await boxesOf(page, parts), before, ['width', 'height']);
  }
});

const gallery = (count, upright, caption = '') =>
  items(count, 'figure', (number) => (number === upright ? picture(400, 700) + caption : picture(560, 400)));
const CROPPED = `${GRID} img { display: block; width: 100%; height: 100%; object-fit: cover }`;
const WHOLE = `${GRID} img { display: block; width: 100%; height: auto }`;

for (const [name, css, content, attributes, height, fit] of [
  ['is cropped where the page crops', CROPPED, gallery(6, 6), '', 200, 'cover'],
  [
    'is whole and smaller, above its caption',
    WHOLE,
    gallery(6, 6, '<figcaption>Tower</figcaption>'),
    '',
    200,
    'contain',
  ],
  ['is fitted to a given count', WHOLE, gallery(6, 6), 'data-num-items-visible="2"', 310.7, 'contain'],
  ['is fitted at the end of a long list', WHOLE, gallery(80, 80), '', 200, 'contain'],
  [
    'has its own height in a card with words',
    WHOLE,
    gallery(6, 6, '<div style="height: 20px">Tower</div>'),
    '',
    510,
    'fill',
  ],
  ['has its own height with adaptiveHeight', WHOLE, gallery(6, 6), 'data-adaptive-height', 490, 'fill'],
]) {
  test(`an upright photo among wide ones ${name}`, async ({ site, page }) => {
    await site.open(pageWith(css, content, `data-buttons="false" ${attributes}`));
    await site.run('await f.goTo(c.children.length - 1)');
    await expect.poll(async () => (await boxOf(page, '#after')).top).toBeCloseTo(height, 0);
    await expect(page.locator('.i:last-child img')).toHaveCSS('object-fit', fit);
    expect((await boxOf(page, '.i:last-child > :last-child')).bottom).toBeLessThanOrEqual(height + 1);
  });
}

test('a caption keeps its distance from a gallery whose last photo is fitted', async ({ site, page }) => {
  const caption = '<figcaption style="grid-column: 1 / -1">Trip</figcaption>';
  await site.open(pageWith(WHOLE, gallery(6, 6) + caption, 'data-buttons="false"'));
  await site.sees('1 2 3');
  expectNear((await boxOf(page, 'figcaption')).top, 230);
});

for (const [way, placing] of [
  ['offsets', (index) => `left: ${(index % 4) * 230}px; top: ${(index >> 2) * 220}px`],
  [
    'transforms',
    (index) => `left: 0; top: 0; transform: translate(${(index % 4) * 230}px, ${(index >> 2) * 220}px)`,
  ],
  ['offsets in one column', (index) => `left: 0; top: ${index * 220}px`],
  [
    'unfinished moves',
    (index) => `left: 0; top: ${880 + index * 220}px; transform: translate3d(${index * 400}px, -880px, 0)`,
  ],
]) {
  test(`the height and the ${way} that a masonry script wrote are set aside`, async ({ site, page }) => {
    const tiles = items(12).replace(
      /data-n="(\d+)"/g,
      (all, number) => `${all} style="position: absolute; ${placing(number - 1)}"`,
    );
    const css = '.i { width: 210px; height: 200px; margin-right: 20px }';
    await site.open(pageWith(css, tiles, 'data-buttons="false" style="position: relative; height: 2640px"'));
    expect((await site.sees('1 2 3 4')).map(({ left, top }) => [left, top])).toEqual(
      [0, 230, 460, 690].map((left) => [left, 0]),
    );
    expectNear((await boxOf(page, '#after')).top, 200, 20);

    await site.edit(`for (const tile of [...c.children].slice(3)) tile.style.display = 'none'`);
    expect(
      (await site.sees('1 2 3')).map(({ top }) => top),
      'after a filter',
    ).toEqual([0, 0, 0]);
    expectNear((await boxOf(page, '#after')).top, 200, 20);
  });
}

test('what Isotope 1 filters out has no slot, and has one again afterwards', async ({ site }) => {
  const tiles = items(6).replace(/data-n="(\d+)"/g, (all, number) => `${all} style="top: ${number * 200}px"`);
  const css = '.i { position: absolute; width: 300px; height: 200px } .isotope-hidden { opacity: 0 }';
  await site.open(pageWith(css, tiles, 'style="position: relative; height: 1400px"'));
  const showOnly = (...numbers) =>
    site.edit(`for (const tile of c.children)
      tile.classList.toggle('isotope-hidden', ![${numbers}].includes(Number(tile.dataset.n)))`);
  await showOnly(2, 4, 6);
  await site.sees('2 4 6');
  await showOnly(1);
  await site.sees('1');
  await showOnly(1, 2, 3, 4, 5, 6);
  await site.sees('1 2 3');
});

for (const dir of ['ltr', 'rtl']) {
  test(`${dir}: items with negative margins do not make the page scroll sideways @engine`, async ({
    site,
  }) => {
    await site.open(pageWith('#c { padding: 0 15px } .i { height: 200px; margin: 0 -15px }', items(3)));
    await site.edit(`document.dir = '${dir}'`);
    await site.press('Next');
    await site.sees('2');
    expect(await site.edit('return document.documentElement.scrollWidth - innerWidth')).toBe(0);
  });
}

test('a masonry script that has measured no item does not leave the row without a height', async ({
  site,
  page,
}) => {
  const css = '.i { position: absolute; left: 0; top: 0; width: 100%; height: 200px }';
  await site.open(pageWith(css, items(4), 'data-buttons="false" style="position: relative; height: 0"'));
  await site.sees('1');
  expectNear((await boxOf(page, '#after')).top, 200);
});

const cover = (height, words) =>
  `<div class="i" data-n="${height}" style="position: relative; min-height: ${height}px">${picture(600, 400)}${words}</div>`;
for (const [name, words, height] of [
  ['with words, and the row grows for it', '<p style="position: relative; margin: 0">Words</p>', 420],
  ['with no words, which keeps to the first one’s height', '', 200],
]) {
  test(`a picture fills a taller slide ${name}`, async ({ site, page }) => {
    const css = 'img { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: cover }';
    await site.open(pageWith(css, cover(200, words) + cover(420, words), 'data-buttons="false"'));
    await site.run('await f.next()');
    expectNear((await site.sees('420'))[0].height, height);
    expectNear((await boxOf(page, '[data-n="420"] img')).height, height);
  });
}

test('cards whose parts each hold an icon are not taken for columns of pictures', async ({ site }) => {
  const part = `<div style="height: 100px">${picture(20, 20)}</div>`;
  await site.open(
    pageWith(
      GRID,
      items(3, 'div', () => part + part),
    ),
  );
  await site.sees('1 2 3');
  await site.edit('await nextFrames(4)');
  expect(site.warnings).toEqual([]);
});

test('a percent height in a stacked card means what it meant, whatever the other cards hold @engine', async ({
  site,
  page,
}) => {
  const body = pageWith(
    `${ROW} .i { width: 100% } .card { height: calc(100% - 40px); overflow: hidden }`,
    items(
      3,
      'div',
      (number) =>
        `<div class="card"><div style="height: ${number * 100}px"></div><div style="height: 40px">On hover</div></div>`,
    ),
  );
  const before = await openTwice(site, page, body, '.card');
  await site.sees('1');
  expectSame(await boxesOf(page, '.card'), before, ['height']);
});

test('a parent that shrinks to fit takes the width of items that have their own, as far as there is room @engine', async ({
  site,
}) => {
  for (const [parent, options, count, view, width] of [
    ['position: absolute; left: 50%', 'data-item-width="auto"', 3, '1 2 3', 320],
    ['width: fit-content', 'data-item-width="auto"', 12, '1 2 3 4 5 6 7 8', 900],
    ['float: left', 'data-item-width="auto"', 2, '1 2', 210],
    ['display: inline-block', 'data-resize="none" data-item-width="100"', 9, '1 2 3', 320],
  ]) {
    await site.open(
      `<style>.i { width: 100px }</style><div style="${parent}">${carousel(`${options} data-item-spacing="10"`, items(count))}</div>`,
    );
    await site.sees(view);
    expect(await site.edit('return c.parentElement.offsetWidth')).toBe(width);
  }
});

const TILE = '.i { height: 120px }';
const wrapped = items(7).replace(/<div.*<\/div>/g, '<x-island>$&</x-island>');
const MODERN = {
  'dense packing': [`${GRID} ${TILE} #c { grid-auto-flow: dense } .i:nth-child(2) { grid-column: span 3 }`],
  'items placed by hand': [`${GRID} ${TILE} .i:first-child { grid-area: 2 / 1 }`],
  'cards in wrappers with display: contents': [`${GRID} ${TILE} x-island { display: contents }`, wrapped],
  'lines with heights of their own': [`${GRID} #c { grid-template-rows: repeat(3, 170px) }`],
  'lines that share the height of the grid': [`${GRID} #c { height: 600px }`],
  'items that span many low lines': [
    `${GRID} #c { grid-auto-rows: 10px } .i { grid-row: span 4 } .i:nth-child(2n) { grid-row: span 6 }`,
  ],
  'a mosaic': [
    `${GRID} #c { grid-auto-rows: 100px } .i:first-child { grid-area: span 1 / span 2 } .i:nth-child(3) { grid-row: span 2 }`,
  ],
  'container queries': [
    `${GRID} body, .i { container-type: inline-size } .i p { height: 50cqw; margin: 0 } @container (width > 800px) { #c { grid-template-columns: 1fr 1fr } }`,
    items(7, 'div', () => '<p>Words</p>'),
  ],
  'content-visibility': [
    `${GRID} .i { content-visibility: auto; contain-intrinsic-size: 500px } .i p { height: 120px }`,
    items(7, 'div', () => '<p>Words</p>'),
  ],
  'a zoomed page': [`${GRID} ${TILE} body { zoom: 1.5 }`],
  'cards that run the other way': [`${GRID} ${TILE} .i:nth-child(2n) { direction: rtl }`],
  'cards in vertical writing': [`${GRID} ${TILE} .i { writing-mode: vertical-rl }`],
};

for (const [name, [css, content = items(7)]] of Object.entries(MODERN)) {
  test(`it keeps the first row of a grid with ${name}, and is no higher than its items`, async ({
    site,
    page,
    browserName,
  }) => {
    test.skip(
      browserName === 'firefox' && name.startsWith('lines'),
      'Firefox does not tell what a stylesheet asks for',
    );
    const body = pageWith(css, content, 'data-buttons="false"');
    await site.open(body, { head: '' });
    await site.edit('await nextFrames()');
    const boxes = await boxesOf(page, '.i');
    const firstRow = boxes.map((box, index) => ({ ...box, number: index + 1 })).filter(({ top }) => top < 1);
    await site.open(body);
    await site.sees(firstRow.map(({ number }) => number).join(' '));
    expectSame(await boxesOf(page, '[data-freighter-visible]'), firstRow);
    const tallest = boxes.slice(0, 3).reduce((most, { height }) => Math.max(most, height), 0);
    expectNear((await boxOf(page, '#after')).top, tallest);
    expect(site.warnings).toEqual([]);
  });
}

test('it follows a visitor who makes the text larger', async ({ site, page }) => {
  const body = pageWith(
    '#c { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)) }',
    items(9, 'div', card),
  );
  const enlarge = 'document.documentElement.style.fontSize = "200%"';
  await site.open(body, { head: '' });
  await site.edit(enlarge);
  const large = await firstRowOf(page);
  await site.open(body);
  await site.sees('1 2 3 4');
  await site.edit(enlarge);
  await expectFirstRow(site, page, large);
});

const widget = (content) => `<div class="widget">${content}</div>`;
const column = `<div>${picture(200, 150).repeat(3)}</div>`;
for (const [problem, css, content, message] of [
  ['a title and paragraphs', '', '<h2>About</h2><p>One</p><p>Two</p><p>Three</p>', 'nothing that repeats'],
  [
    'words beside a picture',
    '',
    widget('<h2>About</h2><p>Words</p>') + widget(picture(300, 200)),
    'nothing that repeats',
  ],
  [
    'a page builder’s widgets',
    '',
    ['<h2>About</h2>', '<p>One</p>', '<p>Two</p>', '<a href="#">More</a>'].map(widget).join(''),
    'nothing that repeats',
  ],
  ['headings between cards', GRID, `${items(5)}<h2>More</h2>${items(5)}`, 'headings between its cards'],
  ['columns of pictures', `${GRID} img { display: block }`, column.repeat(3), 'columns that each hold'],
  ['a fan of cards', `${ROW} .i { width: 300px; margin-right: -60px }`, items(7), 'overlap'],
  ['zoomed cards', `${GRID} .i { zoom: 0.8 }`, items(7), 'cannot be measured'],
  ['vertical writing', '#c { writing-mode: vertical-rl }', items(7), 'vertical writing'],
]) {
  test(`a section of ${problem} stays as it is, and one warning says why`, async ({ site, page }) => {
    const before = await openTwice(site, page, pageWith(css, content), '#c *, #after');
    await expect.poll(() => site.warnings).toEqual([expect.stringContaining(message)]);
    expectSame(await boxesOf(page, '#c *, #after'), before);
  });
}
