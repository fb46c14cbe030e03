import { carousel, expect, items, pageOf, test } from '../support/test.ts';

// Pages in the wild have stored this very key and value. Every later release must go on reading them.
const KEY = 'freighter:/page.html #c';
const VERSION_1 = '{"version":1,"index":4}';

async function openWithStored(site, value, markup = carousel('data-persist'), key = KEY) {
  await site.open('');
  await site.edit(`sessionStorage.setItem(${JSON.stringify(key)}, ${JSON.stringify(value)})`);
  await site.open(markup);
}

for (const [attributes, view] of [
  ['data-start="4"', '4 5 6'],
  ['data-start="99"', '7 8 9'],
  ['data-start="9" data-wrap="loop"', '9 1 2'],
  ['data-start="0"', '1 2 3'],
]) {
  test(`${attributes} opens on ${view}`, async ({ site }) => {
    await site.open(carousel(attributes));
    await site.sees(view);
    expect(site.warnings).toHaveLength(attributes.includes('"0"') ? 1 : 0);
  });
}

test('start is live, and waits for its item to arrive', async ({ site }) => {
  await site.open(carousel('data-start="3"', items(3)));
  await site.edit(`c.append(makeItem('4'), makeItem('5'), makeItem('6'))`);
  await site.sees('3 4 5');
  await site.edit('c.dataset.start = 2');
  await site.sees('2 3 4');
});

test('nothing is stored unless asked', async ({ site }) => {
  await site.open(carousel());
  expect(await site.run('await f.next(); return sessionStorage.length + localStorage.length')).toBe(0);
});

test('version 1 is written, and read ahead of start, before the first event', async ({ site }) => {
  const markup = `<script>addEventListener('freighter:init', (e) => window.first = e.detail.index)</script>
    ${carousel('data-persist data-start="2"')}`;
  await openWithStored(site, VERSION_1, markup);
  await site.sees('5 6 7');
  expect(await site.run('return first')).toBe(4);
  expect(await site.run('await f.goTo(0); return Object.entries(sessionStorage)')).toEqual([
    [KEY, '{"version":1,"index":0}'],
  ]);
  await site.open(markup);
  await site.sees('1 2 3');
});

test('the version 1 key of a carousel without an id is read', async ({ site }) => {
  const markup = `<main id="main"><div></div><p></p>${carousel('id="" data-persist')}</main>`;
  await openWithStored(site, VERSION_1, markup, 'freighter:/page.html #main>div:2');
  await site.sees('5 6 7', '[data-persist]');
});

for (const id of ['', 'same']) {
  test(`two carousels with id="${id}" keep their own positions`, async ({ site }) => {
    const markup = ['a', 'b']
      .map((name) => `<div>${carousel(`id="${id}" class="${name}" data-persist`)}</div>`)
      .join('');
    await site.open(markup);
    await site.edit(
      `for (const [name, index] of [['.a', 2], ['.b', 5]]) await Freighter.get(document.querySelector(name)).goTo(index)`,
    );
    await site.open(markup);
    await site.sees('3 4 5', '.a');
    await site.sees('6 7 8', '.b');
  });
}

test('two pages keep their own positions, and a fragment is not another page', async ({ site }) => {
  await openWithStored(site, VERSION_1);
  site.serve('/other.html', pageOf(carousel('data-persist')));
  for (const path of ['/other.html', '/page.html?id=2']) {
    await site.visit(path);
    await site.sees('1 2 3');
    await site.run('await f.next()');
  }
  await site.visit('/page.html#part');
  await site.sees('5 6 7');
});

for (const [value, view] of [
  ['{"version":1,"index":500}', '7 8 9'],
  ['{"version":1,"index":-2}', '1 2 3'],
  ['{"version":1,"index":"4"}', '1 2 3'],
  ['{"version":2,"index":4}', '1 2 3'],
  ['{"version":1,', '1 2 3'],
  ['null', '1 2 3'],
]) {
  test(`a stored ${value} opens on ${view}, and is written over`, async ({ site }) => {
    await openWithStored(site, value);
    await site.sees(view);
    expect(await site.run(`await f.goTo(4); return sessionStorage['${KEY}']`)).toBe(VERSION_1);
    expect(site.warnings).toEqual([]);
  });
}

for (const [name, script] of [
  [
    'blocked',
    `Object.defineProperty(window, 'sessionStorage', { get() { throw new DOMException('', 'SecurityError'); } })`,
  ],
  [
    'full',
    `for (let size = 1 << 22; size; size >>= 1) try { sessionStorage[size] = 'x'.repeat(size); } catch {}`,
  ],
]) {
  test(`it works with storage that is ${name}`, async ({ site }) => {
    await site.open(`<script>${script}</script>${carousel('data-persist data-start="2"')}`);
    await site.press('Next');
    await site.sees('3 4 5');
    expect(site.warnings).toEqual([]);
  });
}

test('the position waits for loaded items, and is not applied to the next set', async ({ site }) => {
  site.serve('/first.html', items(9));
  site.serve('/second.html', items(8));
  await openWithStored(site, VERSION_1, carousel('data-persist data-load="/first.html"', items(3)));
  await site.sees('5 6 7');
  await site.run(`await f.load('/second.html')`);
  await site.sees('1 2 3');
});
