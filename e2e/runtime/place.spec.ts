import { carousel, expect, items, test } from '../support/test.ts';

const TALL = '<div style="height:3000px"></div>';
const GRID = `<style>#c { display: grid; grid-template-columns: repeat(2, 1fr) }
  @media (min-width: 600px) { #c { grid-template-columns: repeat(12, 1fr) } }</style>`;

async function resize(site, page, width) {
  await page.setViewportSize({ width, height: 600 });
  await site.edit('await nextFrames(5)');
}

for (const [layout, markup, move] of [
  ['rows', carousel('data-rows="2" data-num-items-visible="2 600:3"', items(12)), 'f.goTo(8)'],
  ['a fraction', carousel('data-num-items-visible="1.2 600:2.4"', items(12)), 'f.goTo(11)'],
  [
    'rows that are off when wide',
    carousel('data-freighter="on 800:off" data-rows="2" data-num-items-visible="2 600:3"', items(12)),
    'f.goTo(8)',
  ],
  [
    'a grid that fits when wide',
    `${GRID}<div id="c" data-freighter data-resize="page">${items(12)}</div>`,
    'f.goTo(7)',
  ],
  [
    'free scrolling',
    carousel('data-free-scroll data-num-items-visible="2 600:4"', items(12)),
    `c.dispatchEvent(new WheelEvent('wheel', { deltaX: 1830 }));
    await new Promise((done) => c.addEventListener('freighter:settle', done))`,
  ],
]) {
  test(`a change of width that is undone gives back the same view: ${layout}`, async ({ site, page }) => {
    await page.setViewportSize({ width: 390, height: 600 });
    await site.open(markup);
    await site.run(`await ${move}`);
    const before = await site.shown('#c', 0.01);
    expect(Number(before[0].name)).toBeGreaterThan(7);
    for (const width of [700, 844, 390, 700, 390]) await resize(site, page, width);
    expect(await site.shown('#c', 0.01)).toEqual(before);
  });
}

test('a move or an edit at the other width counts', async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await site.open(carousel('data-num-items-visible="1 600:3"'));
  await site.run('await f.goTo(8)');
  await resize(site, page, 800);
  await site.edit('c.append(makeItem(10), makeItem(11))');
  await site.sees('7 8 9');
  await site.run('await f.goTo(10); await f.previous()');
  await resize(site, page, 390);
  await site.sees('8');
});

const numbers = (first, count = 9) => Array.from({ length: count }, (_, index) => first + index);
const listOf = (names, content) =>
  names.map((name, index) => `<div class="i" data-n="${name}">${content(name, index)}</div>`).join('');

/** Each has something that stays from one page to the next, or that differs in the same list. */
const CARDS = {
  'a link': (name, note) => `<a href="/shirt-${name}?visit=${note}">Shirt</a> ${note}`,
  'a heading': (name, note) => `<b>${note} left</b> <h3>Shirt ${name}</h3> <a href="#top">Top</a>`,
  'a picture': (name, note) => `<img data-src="/${name}.png" src="data:,${note}" alt=""> ${note} likes`,
  'its first words': (name, note) => `$${note}.50 Shirt ${name} (${note} left)`,
};

for (const [mark, card] of Object.entries(CARDS)) {
  test(`a list that is known by ${mark} keeps its place when rendered anew, and another starts afresh`, async ({
    site,
  }) => {
    const render = (names, notes) =>
      site.edit(`c.innerHTML = ${JSON.stringify(listOf(names, (name, index) => card(name, notes + index)))}`);
    await site.open(carousel('', ''));
    await render(numbers(1), 20);
    await site.run('await f.goTo(2)');
    await render(numbers(1), 21);
    await site.sees('3 4 5');
    await render(numbers(0, 19), 21);
    await site.sees('3 4 5');
    await render(numbers(31, 19), 21);
    await site.sees('31 32 33');

    await site.run('await f.goTo(2)');
    await render([31, 33, 35, 37, 39, 41], 21);
    await site.sees('31 33 35');
  });
}

test('scrollIntoView() on what is out of view brings the carousel on screen @engine', async ({
  site,
  page,
}) => {
  const inner = carousel(
    'id="inner"',
    items(9, 'div', (n) => `<b id="deep${n}">${n}</b>`),
  );
  const content = (n) => (n === 9 ? inner : `<b id="in${n}">${n}</b>`);
  await site.open(TALL + carousel('', items(9, 'div', content)) + TALL);
  for (const target of ['c.children[6]', 'in7', 'deep1', 'deep8']) {
    for (const [block, from] of [
      ['start', 0],
      ['center', 5000],
      ['nearest', 0],
      ['nearest', 5000],
    ]) {
      await site.edit(`scrollTo(0, ${from}); ${target}.scrollIntoView({ block: '${block}' })`);
      await expect(page.locator('#c'), `${target}, ${block}`).toBeInViewport();
    }
  }
});
