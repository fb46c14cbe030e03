import { STARTER, holdBack, pageGrid, partOf } from '../support/starter.ts';
import { carousel, expect, expectNear, items, test } from '../support/test.ts';

// These tests hold back or count the requests for the starter’s parts.
test.use({ allowsCaching: false });

const head = STARTER;
/** A grid is longer than its carousel, and must not be narrower by a scrollbar. */
const AFTER = '<style>html { scrollbar-width: none }</style><p id="after">After</p>';
const topOfWhatFollows = (site) => site.edit('return after.getBoundingClientRect().top');
const started = (page) => page.locator('#c [data-freighter-visible]').first().waitFor({ state: 'attached' });

const wordy = (number) => `<p style="margin: 0">${'Words and words. '.repeat(number === 5 ? 40 : 8)}</p>`;
const PHOTO = '<img alt="" width="300" height="200" src="/fixtures/cms/picture.svg">';
const GALLERY = `<style>#c { display: flex; flex-wrap: wrap } .i { flex: 1 0 30% } img { display: block; width: 100%; height: auto; aspect-ratio: 3 / 2 }</style>`;
const FLOATS = `<style>.i { float: left; width: 25%; height: 200px } #c::after { content: ''; display: block; clear: both }</style>`;

for (const [name, html, view] of [
  [
    'breakpoints, spacing and dots @engine',
    carousel('data-num-items-visible="1 600:2 1200:4" data-item-spacing="16" data-dots'),
    '1 2',
  ],
  ['a tall item out of view', carousel('', items(9, 'div', wordy)), '1 2 3'],
  [
    'a list, by classes, with a start',
    `<ul id="c" class="freighter freighter--num-items-visible-3 freighter--start-4">${items(9, 'li')}</ul>`,
    '4 5 6',
  ],
  [
    'a wrapped list under a caption',
    carousel('', `<figcaption>Boats</figcaption><div><ul>${items(9, 'li')}</ul></div>`, 'figure'),
    '1 2 3',
  ],
  ['named items', carousel('data-items=".i"', `<div>${items(2)}</div><h2>More</h2>`), '1 2'],
  [
    'items of a given size',
    carousel('data-item-width="200" data-item-height="90" data-item-spacing="20"'),
    '1 2 3',
  ],
  ['small items with room to spare', carousel('data-item-width="50" data-item-height="90"'), '1 2 3'],
  [
    'a ratio, and peeking',
    carousel('data-resize="scale" data-item-width="2" data-item-height="1" data-peek'),
    '1 2 3',
  ],
  [
    'right to left, with a fraction',
    carousel('dir="rtl" data-num-items-visible="2.2" data-scrollbar'),
    '2 1',
  ],
  ['rows', carousel('data-rows="2" data-item-spacing="10" data-dots'), '1 4 2 5 3 6'],
  ['a vertical row', carousel('data-vertical data-item-height="60" data-item-spacing="10"'), '1 2 3'],
  [
    'a fade with thumbnails',
    carousel('data-fade data-num-items-visible="1" data-item-height="320" data-dots-look="thumbnails"'),
    '1',
  ],
  [
    'a centred row with a strip',
    carousel('data-center data-start="3" data-button-place="below" data-scrollbar'),
    '2 3 4',
  ],
  ['a grid whose words send the arrows below @engine', pageGrid('', items(9, 'div', wordy)), '1 2 3'],
  [
    'a gallery whose last line is taller',
    `${GALLERY}<div id="c" data-freighter data-resize="page" data-dots>${items(5, 'div', () => PHOTO)}</div>`,
    '1 2 3',
  ],
  [
    'a gallery whose odd last picture has a line to itself',
    `${GALLERY}<style>.i { margin: 0 }</style><div id="c" data-freighter data-resize="page">${items(4, 'figure', () => PHOTO)}</div>`,
    '1 2 3',
  ],
  [
    'named pictures, in an element for each line',
    `${GALLERY}<style>.line { display: flex; width: 100% }</style><div id="c" data-freighter data-resize="page" data-items=".i">
      ${`<div class="line">${items(3, 'div', () => PHOTO)}</div>`.repeat(2)}</div>`,
    '1 2 3',
  ],
  [
    'named cards, each in a column',
    pageGrid(
      'data-items=".i" data-button-place="over"',
      items(6, 'div', () => PHOTO).replace(/<div.*?<\/div>/g, '<section>$&</section>'),
    ),
    '1 2 3',
  ],
  [
    'a grid whose later cards wait for AOS',
    `<style>[data-aos]:nth-child(n + 4) { transform: translateY(100px); transition: 9s }</style>${pageGrid('data-dots', items(6).replaceAll('class="i"', '$& data-aos'))}`,
    '1 2 3',
  ],
  ['a grid with a count', pageGrid('data-num-items-visible="2"'), '1 2'],
  [
    'floats, by a rule',
    `${FLOATS}<template data-freighter-for="#c" data-resize="page" data-dots></template><div id="c">${items(9)}</div>`,
    '1 2 3 4',
  ],
]) {
  test(`nothing moves when the rest arrives: ${name}`, async ({ site, page }) => {
    const letThrough = holdBack(site);
    await site.open(html + AFTER, { head });
    await expect(page.locator('[data-freighter-held]').first()).toBeAttached();
    const held = await site.sees(view);
    const top = await topOfWhatFollows(site);
    letThrough();
    await started(page);
    (await site.sees(view)).forEach((item, index) => {
      for (const length of ['left', 'top', 'width']) expectNear(item[length], held[index][length]);
    });
    expectNear(await topOfWhatFollows(site), top);
    await expect(page.locator('[data-freighter-held]')).toHaveCount(0);
  });
}

for (const design of [
  ...['cards', 'coverflow', 'scale', 'custom'].map((effect) => `data-effect="${effect}"`),
  'data-bleed',
  'data-dots-look="titles"',
  'data-dots-look="numbers" data-dots-place="over" data-button-look="plain" data-entrance="rise"',
]) {
  test(`no frame between the hold and the carousel has another size: ${design}`, async ({ site, page }) => {
    const letThrough = holdBack(site);
    await site.open(carousel(design), { head });
    await expect(page.locator('[data-freighter-held]').first()).toBeAttached();
    await site.edit(`window.sizes = new Set();
      const note = () => sizes.add(c.children[0].offsetWidth + ' ' + c.offsetHeight);
      const observer = new ResizeObserver(note);
      [c, c.children[0]].forEach((element) => observer.observe(element));
      await nextFrames()`);
    letThrough();
    await started(page);
    await page.waitForLoadState('networkidle');
    expect(await site.edit('await nextFrames(); return [...sizes]')).toHaveLength(1);
  });
}

const LEAD_CARD = `<style>.i:first-child { grid-column: span 2 }</style>${pageGrid()}`;
const UPRIGHT = PHOTO.replace('height="200"', 'height="600" style="aspect-ratio: 1 / 2"');

for (const [part, html, view] of [
  ['unevenGrids', LEAD_CARD, '1 2'],
  [
    'tallPictures',
    `<style>img { display: block; width: 100%; height: auto }</style>${pageGrid(
      '',
      items(6, 'div', (number) => (number === 5 ? UPRIGHT : PHOTO)),
    )}`,
    '1 2 3',
  ],
  [
    'subgrid',
    `<style>.i { display: grid; grid-row: span 2; grid-template-rows: subgrid } .i > * { height: 90px }</style>${pageGrid(
      '',
      items(6, 'div', () => '<div></div><div></div>'),
    )}`,
    '1 2 3',
  ],
]) {
  test(`a grid that turns out to need ${part} keeps its look until that has come`, async ({ site, page }) => {
    const letThrough = holdBack(site, [partOf(part)]);
    await site.open(html + AFTER, { head });
    await expect.poll(() => site.requests.join()).toContain(partOf(part));
    const held = await site.sees(view);
    const top = await topOfWhatFollows(site);
    letThrough();
    await started(page);
    await page.waitForLoadState('networkidle');
    await site.edit('await nextFrames(4)');
    (await site.sees(view)).forEach((item, index) => {
      for (const length of ['left', 'width']) expectNear(item[length], held[index][length]);
    });
    expectNear(await topOfWhatFollows(site), top);
    await expect(page.locator('[data-freighter-held]')).toHaveCount(0);
    expect(site.warnings).toEqual([]);
  });
}

test.describe('a grid that waits for a part', () => {
  async function openWaiting(site, html = LEAD_CARD) {
    holdBack(site, [partOf('unevenGrids')]);
    await site.open(html, { head });
    await expect.poll(() => site.requests.join()).toContain(partOf('unevenGrids'));
  }

  test('starts without it if it is missing', async ({ site }) => {
    site.serve(`/dist/freighter/${partOf('unevenGrids')}`, '', { status: 404 });
    await site.open(LEAD_CARD, { head });
    await site.press('Next');
    await site.sees('2 3');
    expect(site.warnings).toEqual([expect.stringContaining(partOf('unevenGrids'))]);
  });

  test('starts for the author’s own controls', async ({ site, page }) => {
    await openWaiting(site, `<div>${LEAD_CARD}</div><p data-freighter-status="{total}"></p>`);
    await expect(page.locator('[data-freighter-status]')).toHaveText('6');
    expect(site.warnings).toEqual([]);
  });

  test('starts for script', async ({ site, page }) => {
    await openWaiting(site);
    await site.edit('(await Freighter.ready).get(c)');
    await started(page);
    expect(site.warnings).toEqual([]);
  });
});

const LEAD_CARD_UNASKED = LEAD_CARD.replace('data-freighter', '');

for (const [name, part, html, takeBack] of [
  ['its attribute', 'unevenGrids', LEAD_CARD, `c.removeAttribute('data-freighter')`],
  [
    'its rule',
    'unevenGrids',
    `<template id="rule" data-freighter-for="#c" data-resize="page"></template>${LEAD_CARD_UNASKED}`,
    'rule.remove()',
  ],
  [
    'the class that its rule needs',
    'unevenGrids',
    `<template data-freighter-for=".on #c" data-resize="page"></template><div class="on">${LEAD_CARD_UNASKED}</div>`,
    `c.parentElement.className = ''`,
  ],
  ['its attribute', 'dots', pageGrid('data-dots'), `c.removeAttribute('data-freighter')`],
]) {
  test(`a grid that loses ${name} while it waits for ${part} is the page’s again`, async ({ site, page }) => {
    holdBack(site, [partOf(part)]);
    await site.open(html, { head });
    await expect.poll(() => site.requests.join()).toContain(partOf(part));
    await page.waitForFunction(() => Freighter.get);
    await site.edit(takeBack);
    await expect.poll(() => site.edit('return c.outerHTML')).not.toContain('freighter');
    await expect(page.locator('[data-n="6"]')).toBeInViewport();
  });
}

test('a held view follows the window, keeps its links, and fetches no lazy picture out of view', async ({
  site,
  page,
}) => {
  holdBack(site);
  const picture = (number) =>
    `<a href="#at-${number}"><img alt="${number}" loading="lazy" width="90" height="90" src="/${number}.svg"></a>`;
  await site.open(carousel('data-num-items-visible="1 600:2"', items(9, 'div', picture)), { head });
  await site.sees('1 2');
  await page.getByAltText('2').click();
  await expect(page).toHaveURL(/#at-2$/);
  await page.setViewportSize({ width: 500, height: 700 });
  await site.sees('1');
  expect(site.requests.filter((path) => path.endsWith('.svg')).sort()).toEqual(['/1.svg', '/2.svg']);
});

test('a very long list is held before the browser lays it out', async ({ site }) => {
  holdBack(site);
  const count = `<script>
    const laidOut = () => [...document.querySelectorAll('.i')].filter((item) => item.offsetParent).length;
    let most = 0;
    new ResizeObserver(() => (most = Math.max(most, laidOut()))).observe(document.documentElement);
  </script>`;
  await site.open(pageGrid('', items(3000)), { head: head + count });
  await site.sees('1 2 3');
  expect(await site.edit('await nextFrames(); return most')).toBe(3);
});

test('a container that is no longer asked for gets its layout back', async ({ site }) => {
  const letThrough = holdBack(site);
  await site.open(pageGrid(), { head });
  await site.sees('1 2 3');
  await site.edit(`c.removeAttribute('data-freighter')`);
  letThrough();
  await site.sees('1 4 2 5 3 6');
});

test('what is off at this width is not held, and a copy of held HTML starts clean', async ({
  site,
  page,
}) => {
  const letThrough = holdBack(site);
  await site.open(`${carousel()}<div id="off" data-freighter="on 600:off">${items(2)}</div>`, { head });
  await site.sees('1 2 3');
  await site.sees('1 2', '#off');
  await site.edit('window.saved = c.outerHTML');
  letThrough();
  await started(page);
  await site.edit('c.outerHTML = saved');
  await site.press('Next');
  await site.sees('2 3 4');
  await expect(page.locator('[data-freighter-held]')).toHaveCount(0);
});
