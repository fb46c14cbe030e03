import { expectFirstRow, firstRowOf } from '../../support/look.ts';
import { expect, expectNear, items, test } from '../../support/test.ts';

const PAGE = 'id="c" data-freighter data-resize="page" data-transition-duration="40"';
const div = (content = items(7)) => `<div ${PAGE}>${content}</div>`;
const list = (content = items(7, 'li')) => `<ul ${PAGE}>${content}</ul>`;
const GRID = 'display: grid; grid-template-columns: repeat(3, 1fr); gap: 24px';
const FLEX = 'display: flex; flex-wrap: wrap';
const picture = () => '<img src="/fixtures/cms/picture.svg" alt="" width="90">';

const PAGES = {
  'a grid': [`#c { ${GRID} }`, div()],
  'a list with the padding that the browser gives it': [`#c { ${GRID} }`, list()],
  'right to left': [`main { direction: rtl } #c { ${FLEX}; gap: 10px } .i { width: 250px }`, div()],
  'floats with percent margins and a clearfix': [
    '.i { float: left; width: 22%; margin: 0 4% 2em 0 } .i:nth-child(4n) { margin-right: 0 } #c::after { content: ""; display: table; clear: both }',
    list(),
  ],
  'centred inline blocks': ['#c { text-align: center } .i { display: inline-block; width: 230px }', div()],
  'padding gutters in a row with negative margins': [
    `#c { ${FLEX}; margin: 0 -15px } .i { box-sizing: border-box; width: 25%; padding: 0 15px }`,
    div(),
  ],
  'margin gutters, and a row pulled up and back': [
    `#c { ${FLEX}; margin: -20px 0 0 -20px } .i { width: calc(50% - 20px); margin: 20px 0 0 20px }`,
    div(),
  ],
  'space between': [`#c { ${FLEX}; justify-content: space-between } .i { width: 30% }`, div()],
  'a last row that grows': [`#c { ${FLEX}; gap: 20px } .i { flex-grow: 1; width: 28% }`, div(items(8))],
  'unequal widths': [
    `#c { ${FLEX}; gap: 12px } .i { width: 180px } .i:nth-child(3n + 1) { width: 310px }`,
    div(),
  ],
  'an item that spans two columns': [`#c { ${GRID} } .i:first-child { grid-column: span 2 }`, div()],
  'logos of unequal widths, centred in their cells': [
    `#c { ${GRID}; place-items: center } .i { width: 90px } .i:nth-child(even) { width: 150px }`,
    div(),
  ],
  'staggered items': [`#c { ${GRID} } .i:nth-child(even) { margin-top: 3px }`, div()],
  'a stack': ['.i { margin-bottom: 20px }', div()],
  'a stack of narrow items, centred': ['.i { width: 300px; margin: 30px auto }', div()],
  'items with padding and a border, sized by their content box': [
    `#c { ${FLEX}; gap: 8px } .i { width: 200px; padding: 12px; border: 3px solid }`,
    div(),
  ],
  'a theme whose box-sizing is inherited': [
    `* { box-sizing: inherit } html { box-sizing: border-box } #c { ${FLEX} } .i { width: 50%; padding: 20px }`,
    div(),
  ],
  'tiles whose height is a percent padding': [`#c { ${GRID} } #c .i { height: 0; padding-top: 60% }`, div()],
  'tiles whose height is the line of the grid': [
    `#c { ${GRID}; grid-auto-rows: 170px } #c .i { height: auto }`,
    div(),
  ],
  'pictures that do not fill their items': [`#c { ${GRID} }`, div(items(7, 'div', picture))],
  'a theme that transitions everything': [`* { transition: all 60s } #c { ${GRID} }`, list()],
  'items that are scaled until they are revealed': [`#c { ${GRID} } .i { transform: scale(0.8) }`, div()],
  'a scaled ancestor': [`main { scale: 0.7; transform-origin: top } #c { ${GRID} }`, div()],
  'a parent that shrinks to fit': [
    'main { display: flex; justify-content: center } #c { display: grid; grid-template-columns: 150px 150px; gap: 10px }',
    div(),
  ],
  'a heading, a padded wrapper and a pager': [
    `#c { padding: 20px } .cards { ${GRID}; padding: 15px }`,
    `<section ${PAGE}><h2 class="aside">New</h2><div><div class="cards">${items(7)}</div></div><nav class="aside"><ul><li>1<li>2</ul></nav></section>`,
  ],
  'a title in a row of the same class as the cards’': [
    `.row { ${FLEX} } .col { width: 33% }`,
    div(
      `<div class="row"><div class="col aside"><h2>Team</h2></div></div><div class="row">${items(7, 'div', picture).replaceAll('"i"', '"i col"')}</div>`,
    ),
  ],
  'a heading beside the grid': [
    `#c { display: flex; align-items: start; gap: 30px } .cards { ${GRID}; flex: 1 }`,
    div(`<h2 class="aside">New</h2><ul class="cards">${items(7, 'li')}</ul>`),
  ],
  'a heading and a caption among floats': [
    '.i { float: left; width: 30%; margin-right: 3% } figcaption { clear: both; margin-left: 40px }',
    `<p>Before</p><figure ${PAGE}><h2 class="aside">New</h2>${items(7)}<figcaption class="aside">Words</figcaption></figure>`,
  ],
  'a margin that collapses through the container': [
    'h2 { margin: 50px 0 25px } .i { margin: 10px 0 }',
    `<p>Before</p>${div(`<h2 class="aside">New</h2>${items(4)}`)}`,
  ],
  '5,000 items': [`#c { ${GRID} }`, div(items(5000))],
};

for (const [name, [css, html]] of Object.entries(PAGES)) {
  test(`it keeps the first row of ${name}, and Next brings in more`, async ({ site, page }) => {
    const body = `<style>html { scrollbar-width: none } main { margin: 40px 30px } .i { height: 120px; background: #ccd } ${css}</style><main>${html}</main>`;
    await site.open(body, { head: '' });
    const before = await firstRowOf(page);
    await site.open(body);
    await expectFirstRow(site, page, before);
    const [next, item] = await Promise.all(
      [site.button('Next'), page.locator('[data-n="1"]')].map((each) => each.boundingBox()),
    );
    const isOverMiddle = Math.abs(next.y + next.height / 2 - item.y - item.height / 2) < 3;
    expect(isOverMiddle || next.y >= item.y + item.height, 'Next is over the middle, or below').toBe(true);
    await site.press('Next');
    await expect(page.locator('[data-freighter-current]')).toHaveAttribute('data-n', '2');
    await expect(page.locator('[data-n="1"]')).not.toBeInViewport();
    await site.press('Previous');
    await site.run('await f.stepBy(0)');
    await expectFirstRow(site, page, before);
    expect(site.warnings).toEqual([]);
  });
}

test('a row that the page scrolls keeps its slice, and ends flush', async ({ site }) => {
  await site.open(
    `<style>#c { display: flex; gap: 20px; overflow-x: auto } .i { flex: 0 0 350px; height: 120px }</style>${div()}`,
  );
  expect((await site.shown('#c', 0.1)).map(({ left }) => Math.round(left))).toEqual([0, 370, 740]);
  await site.run('await f.goTo(9)');
  const last = (await site.sees('6 7')).at(-1);
  expectNear(last.left + last.width, 900);
});

for (const [kind, css, lineBreak] of [
  [
    'floats',
    '.i { float: left } .clearfix::after { content: ""; display: table; clear: both }',
    'clearfix wide',
  ],
  ['a flex row', `#c { ${FLEX} } .full { width: 100% }`, 'full'],
])
  test(`an empty element that breaks the lines of ${kind} is no slide`, async ({ site }) => {
    const content = items(6).replace(/<div class="i" data-n="4"/, `<div class="${lineBreak}"></div>$&`);
    await site.open(`<style>.i { width: 300px; height: 120px } ${css}</style>${div(content)}`);
    await site.press('Next');
    await site.sees('2 3 4');
  });

test('text columns give an item for each column', async ({ site }) => {
  await site.open(
    `<style>#c { columns: 3; gap: 30px } .i { height: 120px; break-inside: avoid }</style>${div(items(9))}`,
  );
  expect((await site.sees('1 2 3')).map(({ left }) => Math.round(left))).toEqual([0, 310, 620]);
});

test('what follows the grid keeps its distance', async ({ site }) => {
  await site.open(`<style>#c { ${FLEX} } .i { width: 50%; height: 200px; margin-bottom: 30px } p { margin: 0 }</style>
    ${div(items(6, 'div', () => ''))}<p id="after">After</p>`);
  await site.sees('1 2');
  expect(await site.edit('return after.offsetTop')).toBe(230);
});
