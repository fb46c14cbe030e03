import { SCRIPT, carousel, expect, expectNear, items, pairwise, test } from '../support/test.ts';

const list = (attributes = '', content = items(9, 'li')) => carousel(attributes, content, 'ul');

/** Three even items fill `width`, and Next lies over the end of the row and moves it. */
async function expectWorkingRow(site, width) {
  await site.sees('1 2 3');
  await site.press('Next');
  const boxes = await site.sees('2 3 4');
  boxes.forEach((box, index) => {
    expectNear(box.width, width / 3);
    expectNear(box.left - boxes[0].left, (index * width) / 3);
    expectNear(box.top, boxes[0].top);
  });
  const last = await site.edit('return c.querySelectorAll(".i")[3].getBoundingClientRect().toJSON()');
  const next = await site.button('Next').boundingBox();
  expectNear(next.y + next.height / 2, last.y + last.height / 2);
  expectNear(next.x + next.width, last.right, 16);
}

for (const [theme, css] of [
  [
    'floats and a clearfix',
    '.i { float: left; width: 22%; margin: 0 3% 2em 0 } #c::before, #c::after { content: "."; display: table; clear: both }',
  ],
  [
    'important widths on an id',
    '#c#c > .i { width: 50% !important; min-width: 400px !important; max-width: 10px !important; margin: 20px auto !important }',
  ],
  [
    'an important flex row',
    '#c { display: flex !important; flex-wrap: wrap !important; gap: 40px !important } .i { flex: 0 0 100% !important; order: 2 }',
  ],
  [
    'a grid of its own',
    '#c { display: grid; grid-template: 50px / repeat(4, 1fr); justify-content: center } .i:nth-child(2) { grid-area: span 2 / span 2 }',
  ],
  [
    'text columns',
    '#c { columns: 3 } .i { display: inline-block; padding: 20px; border: 5px solid; box-sizing: content-box }',
  ],
  ['positioned items', '.i { position: absolute; top: 30px; left: 30px }'],
  ['an important display on items', '#c .i { display: flex !important }'],
  ['a reset of everything', '#c, #c *, #c + *, button { all: unset } button { display: none !important }'],
  [
    'hidden empty elements and spaced siblings',
    ':empty { display: none } body > * + * { margin-top: 50px !important }',
  ],
]) {
  test(`the layout holds against ${theme}`, async ({ site }) => {
    await site.open(list(), { head: `<style>${css}</style>${SCRIPT}` });
    await expectWorkingRow(site, 900);
  });
}

const TRANSITIONS = { head: `<style>* { transition: all 60s !important }</style>${SCRIPT}` };

test('the layout holds against transitions on everything', async ({ site }) => {
  await site.openAtOnce(list(), TRANSITIONS);
  await expectWorkingRow(site, 900);
});

test("reading the items sets off no theme's transition on a heading or a wrapper", async ({ site }) => {
  await site.openAtOnce(carousel('data-items=".i"', `<h2>New</h2><div>${items(9)}</div>`), TRANSITIONS);
  await site.sees('1 2 3');
  expect(
    await site.run(
      'c.className = "changed"; Freighter.get(c); return c.getAnimations({ subtree: true }).length',
    ),
  ).toBe(0);
});

const BESIDE = '<div style="width: 300px; flex: none">Beside</div>';
const WIDE = (tag) => items(9, tag, () => '<div style="width: 2000px; max-width: 100%">Wide</div>');

const PARENTS = [
  ['a flex row', (row) => `<div style="display: flex">${BESIDE}${row}</div>`, 600],
  [
    'a growing flex item',
    (row) => `<div style="display: flex">${BESIDE}<div style="flex: 1">${row}</div></div>`,
    600,
  ],
  [
    'a centring flex column',
    (row) => `<div style="display: flex; flex-flow: column; align-items: center">${row}</div>`,
    900,
  ],
  [
    'a grid track',
    (row) => `<div style="display: grid; grid-template-columns: 1fr 300px">${row}${BESIDE}</div>`,
    600,
  ],
  ['a centring grid', (row) => `<div style="display: grid; place-items: center">${row}</div>`, 900],
  [
    'a table cell',
    (row) => `<table style="width: 600px; border-spacing: 0"><td style="padding: 0">${row}</table>`,
    600,
  ],
  [
    'a scrolled box',
    (row) =>
      `<div style="position: relative; width: 600px; height: 300px; overflow: auto; scrollbar-width: none"><div style="height: 900px"></div>${row}</div>`,
    600,
  ],
  ['a scaled ancestor', (row) => `<div style="transform: scale(0.5)">${row}</div>`, 450],
  ['a zoomed ancestor', (row) => `<div style="zoom: 0.5; width: 900px">${row}</div>`, 450],
];
const TAGS = [
  ['div', 'div'],
  ['ul', 'li'],
];

for (const [[parent, around, width], [tag, itemTag], details] of pairwise(PARENTS, TAGS)) {
  test(`a ${tag} fills ${parent} and does not widen it`, details, async ({ site }) => {
    await site.open(around(carousel('', WIDE(itemTag), tag)));
    await expectWorkingRow(site, width);
    expect(await site.edit('return document.documentElement.scrollWidth')).toBeLessThanOrEqual(900);
  });
}

test('a parent that shrinks to fit does not collapse the carousel, or grow past the page', async ({
  site,
}) => {
  await site.open(`<div style="display: flex"><div>${carousel('', WIDE('div'))}</div></div>`);
  await expectWorkingRow(site, 900);
});

test('a drag follows the pointer under a scaled ancestor', async ({ site }) => {
  await site.open(`<div style="scale: 0.5; transform-origin: 0 0">${carousel()}</div>`);
  await site.sees('1 2 3');
  await site.drag([300, 10], [-60, 0], { release: false });
  await expect.poll(async () => (await site.shown('#c', 0))[0].left).toBeCloseTo(-60, -1.3);
});

const RESPONSIVE = 'data-num-items-visible="1 500:3 800:5"';
for (const [place, body, reveal] of [
  [
    'a hidden tab',
    `<div id="box" hidden style="width: 600px">${list(RESPONSIVE)}</div>`,
    'box.hidden = false',
  ],
  [
    'closed details',
    `<details id="box" style="width: 600px">${list(RESPONSIVE)}</details>`,
    'box.open = true',
  ],
  ['a dialog', `<dialog id="box" style="width: 600px">${list(RESPONSIVE)}</dialog>`, 'box.showModal()'],
  ['its own hidden attribute', list(`${RESPONSIVE} hidden style="width: 600px"`), 'c.hidden = false'],
  [
    'a tab that CSS alone opens',
    `<style>#c { width: 600px } #c:not(:target) { display: none }</style>${list(RESPONSIVE)}`,
    'location.hash = "c"',
  ],
]) {
  test(`it lays itself out on leaving ${place}`, async ({ site }) => {
    await site.open(body);
    await site.sees('');
    await expect(site.button('Next')).toBeHidden();
    await site.edit(reveal);
    await expectWorkingRow(site, 600);
  });
}

test('a carousel that a media query hides takes its controls with it', async ({ site, page }) => {
  await site.open(`<style>@media (max-width: 600px) { #c { display: none } }</style>${list()}`);
  await site.sees('1 2 3');
  await page.setViewportSize({ width: 500, height: 700 });
  await site.sees('');
  await expect(site.button('Next')).toBeHidden();
  await page.setViewportSize({ width: 900, height: 700 });
  await expectWorkingRow(site, 900);
});

test('position: fixed in an item covers the window, before and after a move', async ({ site, page }) => {
  const modal = '<div id="modal" style="position: fixed; inset: 0 0 auto; height: 5px"></div>';
  const content = items(9, 'div', (number) => (number === 2 ? modal : number));
  await site.open(`<div style="margin: 100px">${carousel('data-wrap="wrap-simple"', content)}</div>`);
  for (const view of ['1 2 3', '2 3 4']) {
    await site.sees(view);
    expect(await page.locator('#modal').boundingBox()).toEqual({ x: 0, y: 0, width: 900, height: 5 });
    expect(await site.edit('return document.elementFromPoint(2, 2).id')).toBe('modal');
    await site.press('Next');
  }
});

test.describe('layout shift', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', 'only Chromium reports layout shifts');
  const RECORD = `<script>
    shift = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (shift += value)))
      .observe({ type: 'layout-shift', buffered: true });
    </script>`;
  const shift = (site) => site.edit('await nextFrames(4); return shift');

  for (const options of ['', 'data-wrap="wrap-simple" data-scroll-by="4"']) {
    test(`there is none from loading or moving ${options}`, async ({ site }) => {
      await site.open(`<h1>Before</h1>${list(`data-dots ${options}`)}<p>After</p>`, {
        head: RECORD + SCRIPT,
      });
      expect(await shift(site)).toBe(0);
      await site.run(
        'for (const step of ["next", "next", "next", "previous"]) await f[step](), await nextFrames()',
      );
      expect(await shift(site)).toBe(0);
    });
  }
});

const STYLESHEET = '<link rel="stylesheet" href="/dist/freighter.css">';

for (const [kind, body] of [
  ['attributes', carousel('data-item-spacing="16" data-dots')],
  ['a list with a height', list('data-item-height="90" data-item-spacing="12px"')],
  ['a wrapped list', carousel('', `<ul>${items(9, 'li')}</ul>`)],
  ['pictures', carousel('', '<img class="i" src="/fixtures/cms/picture.svg" alt="">'.repeat(5))],
  ['a captioned gallery', carousel('', `${items(5)}<figcaption>Words</figcaption>`, 'figure')],
  [
    'classes',
    `<div id="c" class="freighter freighter--num-items-visible-4 freighter--item-spacing-8">${items(9)}</div>`,
  ],
]) {
  test(`freighter.css holds the layout of ${kind} until a late script arrives`, async ({
    site,
    page,
    browserName,
  }) => {
    test.skip(
      browserName !== 'chromium' && body.includes('data-item-height'),
      'only Chromium lets CSS read a height from an attribute',
    );
    const look = () =>
      site.edit(
        `return [after.offsetTop, ...shown(c).flatMap(({ left, width }) => [left, width])].map(Math.round)`,
      );
    await site.open(`${body}<p id="after">After</p>`, { head: STYLESHEET });
    const early = await look();
    await page.addScriptTag({ url: '/dist/freighter.min.js' });
    await expect(site.button('Next')).toBeVisible();
    expect(await look()).toEqual(early);
  });
}

test('freighter.css alone gives a row that scrolls to the last item, and leaves what is off', async ({
  site,
}) => {
  await site.open(list() + carousel('id="off" data-freighter="off"', items(4)), { head: STYLESHEET });
  await site.sees('1 2 3');
  await site.edit('c.scrollLeft = c.scrollWidth');
  await site.sees('7 8 9');
  await site.sees('1 2 3 4', '#off');
});
