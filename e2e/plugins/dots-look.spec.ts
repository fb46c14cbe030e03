import { carousel, expect, expectNear, items, pairwise, test } from '../support/test.ts';

const ONE = 'data-num-items-visible="1"';
const PLAYS = `${ONE} data-wrap="loop" data-auto-scroll data-auto-scroll-interval="600s"`;
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"/>';
const headed = (count, tag = 'div') => items(count, tag, (number) => `<h2>Offer ${number}</h2>`);

const dotsOf = (page) => page.locator('[part~=freighter-dot]');
const holderOf = (page) => page.locator('[part~=freighter-dots]');
const currentOf = (page) => page.locator('[part~=freighter-current]');

/** The state and length of the animation that fills the current line, or "full". */
const fillOf = (page) =>
  currentOf(page).evaluate((dot) => {
    const fill = dot
      .getAnimations({ subtree: true })
      .find(({ effect }) => effect.pseudoElement === '::after');
    return fill ? `${fill.playState} ${fill.effect.getTiming().duration}` : 'full';
  });

for (const look of ['bars', 'titles'])
  test(`with ${look}, the line fills during each item's own wait, and stands still on Pause @engine`, async ({
    site,
    page,
  }) => {
    const content = headed(3).replace('data-n="2"', '$& data-freighter-interval="900s"');
    await site.open(carousel(`${PLAYS} data-dots-look="${look}"`, content));
    await expect.poll(() => fillOf(page)).toBe('running 600000');
    await site.press('Next');
    await expect.poll(() => fillOf(page)).toBe('running 900000');
    await site.press('Pause');
    await expect.poll(() => fillOf(page)).toBe('paused 900000');
    await site.press('Next');
    await expect.poll(() => fillOf(page)).toBe('full');
    await site.press('Play');
    await expect.poll(() => fillOf(page)).toBe('running 600000');
  });

for (const look of ['bars', 'titles'])
  test(`with ${look}, the line fills during the first wait when the second item comes late`, async ({
    site,
    page,
  }) => {
    await site.open(carousel(`${PLAYS} data-dots-look="${look}"`, headed(1)));
    await site.sees('1');
    await site.edit(`c.insertAdjacentHTML('beforeend', '<div class="i" data-n="2"><h2>Offer 2</h2></div>')`);
    await expect.poll(() => fillOf(page)).toBe('running 600000');
  });

test('numbers follow the pages, and read the same right to left', async ({ site, page }) => {
  await site.open(carousel('data-dots-look="numbers" data-scroll-by="3" dir="rtl"'));
  await site.press('Next');
  await expect(holderOf(page)).toHaveText('2 / 3');
  await expect(holderOf(page).locator('span')).toHaveCSS('direction', 'ltr');
  await site.edit('while (c.children[3]) c.children[3].remove()');
  await expect(holderOf(page)).toBeHidden();
});

test('a title is the given one, a heading, an alt or a number, as text, and follows edits', async ({
  site,
  page,
}) => {
  const contents = [
    '<h2 data-freighter-title="<b>Sale</b>">No</h2>',
    '<h3>Boots</h3>',
    '<img alt="Lamp">',
    'Words',
  ];
  const content = items(4, 'div', (number) => contents[number - 1]);
  await site.open(`<main>${carousel(`${ONE} data-dots-look="titles"`, content)}</main>`);
  await expect(dotsOf(page)).toHaveText(['<b>Sale</b>', 'Boots', 'Lamp', '4']);
  await site.edit(`c.querySelector('h3').firstChild.data = 'Shoes'; c.querySelector('img').alt = 'Light'`);
  await expect(dotsOf(page)).toHaveText(['<b>Sale</b>', 'Shoes', 'Light', '4']);
  await site.press('Light');
  await site.sees('3');
  await page.keyboard.press('ArrowLeft');
  await expect(site.button('Shoes')).toBeFocused();
  await site.expectAccessible();
});

test('a thumbnail is the smallest file on offer, wherever the page keeps it, or else a number', async ({
  site,
  page,
}) => {
  const contents = [
    '<img alt="" src="/large.svg" srcset="/large.svg 2000w,/w_300,h_200/a.svg 300w, /blur.svg 20w">',
    '<img alt="" src="data:," data-src="/b.svg">',
    '<picture><source srcset="/c.svg, /large.svg 2x"><img alt="" src="/large.svg"></picture>',
    '<div style="background: url(/d.svg) 0 0 / cover"><img alt="" src="/large.svg"></div>',
    '<img alt="" width="16" src="/icon.svg"><video poster="/e.svg"></video>',
    '<img alt="" src="/missing.svg">',
    'Words',
  ];
  const files = ['/w_300,h_200/a.svg', '/b.svg', '/c.svg', '/d.svg', '/e.svg'];
  for (const file of files) site.serve(file, PICTURE, { type: 'image/svg+xml' });
  const content = items(7, 'div', (number) => contents[number - 1]);
  await site.open(`<main>${carousel(`${ONE} data-dots-look="thumbnails"`, content)}</main>`);
  const shown = () =>
    dotsOf(page).evaluateAll((dots) =>
      dots.map((dot) => {
        const picture = dot.querySelector('img:not([hidden])');
        return picture?.naturalWidth ? new URL(picture.src).pathname : dot.textContent;
      }),
    );
  await expect.poll(shown).toEqual([...files, '6', '7']);
  await site.press('Go to page 7');
  await site.sees('7');
  await site.expectAccessible();
});

const ROOM = { dots: 36, bars: 36, numbers: 36, titles: 60, thumbnails: 76 };
const SETTINGS = {
  alone: ['', (room) => room],
  'over the row': ['data-dots-place="over"', () => 0],
  'in the strip': ['data-button-place="below"', (room) => Math.max(room, 60)],
  'under a scrollbar': ['data-scrollbar', (room) => room + 24],
  'over a strip': ['data-dots-place="over" data-button-place="below"', () => 60],
  vertical: ['data-vertical', () => 0],
};

for (const [look, setting, [tag, dir]] of pairwise(Object.keys(ROOM), Object.keys(SETTINGS), [
  ['div', 'ltr'],
  ['ul', 'rtl'],
]))
  test(`${look} ${setting} on a phone (${tag}, ${dir}) take their room, and keep clear of the other controls`, async ({
    site,
    page,
  }) => {
    const [attributes, roomFor] = SETTINGS[setting];
    const options = `${PLAYS} ${attributes} data-dots data-dots-look="${look}" data-start="20" data-item-height="300"`;
    const row = carousel(options, headed(200, tag === 'ul' ? 'li' : 'div'), tag);
    await site.open(
      `<main dir="${dir}" style="width: 343px; display: flow-root">${row}</main><style>ul { margin: 0 }</style>`,
    );
    await expect(currentOf(page)).toBeVisible();
    const main = await page.locator('main').boundingBox();
    expectNear(main.height, 300 + roomFor(ROOM[look]));
    const boxes = await page
      .locator('button:visible, [part=freighter-scrollbar], [part=freighter-dots] > span')
      .evaluateAll((all) => all.map((control) => control.getBoundingClientRect().toJSON()));
    for (const [index, box] of boxes.entries()) {
      expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(24);
      expect(box.left >= main.x && box.right <= main.x + main.width, 'within the sides').toBe(true);
      expect(box.bottom).toBeLessThanOrEqual(main.y + main.height);
      const covers = (other) =>
        Math.min(box.right, other.right) - Math.max(box.left, other.left) > 0.5 &&
        Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 0.5;
      expect(boxes.slice(index + 1).filter(covers)).toEqual([]);
    }
  });

for (const [look, name, options] of [
  ['thumbnails', 'two arrows', ONE],
  ['thumbnails', 'the arrows and Pause', PLAYS],
  ['titles', 'two arrows', ONE],
])
  test(`three ${look} fit beside ${name} on the narrowest phones`, async ({ site, page }) => {
    const row = carousel(`${options} data-dots-look="${look}" data-button-place="below"`, items(12));
    await site.open(`<main>${row}</main>`);
    const main = page.locator('main');
    for (const width of [335, 280]) {
      await main.evaluate((element, width) => (element.style.width = `${width}px`), width);
      await expect(dotsOf(page)).toHaveCount(3);
      const frame = await main.boundingBox();
      const boxes = await page
        .locator('button:visible')
        .evaluateAll((all) => all.map((button) => button.getBoundingClientRect().toJSON()));
      let edge = frame.x;
      for (const box of boxes.sort((one, other) => one.left - other.left)) {
        expect(box.left).toBeGreaterThan(edge - 0.5);
        expect(box.width).toBeGreaterThanOrEqual(30);
        edge = box.right;
      }
      expect(edge).toBeLessThanOrEqual(frame.x + width);
    }
  });

test('a strip of thumbnails makes a low row no higher', async ({ site, page }) => {
  await site.open(carousel('data-dots-look="thumbnails" data-button-place="below" data-item-height="40"'));
  await expect(currentOf(page)).toBeVisible();
  expectNear((await page.locator('#c').boundingBox()).height, 40 + ROOM.thumbnails);
});

test('the look changes live, in your own pagination too, and a focused dot keeps the focus', async ({
  site,
  page,
}) => {
  const row = carousel(`${ONE} class="freighter--dots-look-titles"`, headed(2));
  await site.open(`<main>${row}<nav data-freighter-pagination></nav></main>`);
  await expect(dotsOf(page)).toHaveText(['Offer 1', 'Offer 2', 'Offer 1', 'Offer 2']);
  await dotsOf(page).first().focus();
  await site.edit(`c.className = ''; c.dataset.dotsLook = 'thumbnails'`);
  await expect(dotsOf(page)).toHaveText(['1', '2', '1', '2']);
  await site.edit(`c.dataset.dotsLook = 'dots 2000:titles'`);
  await expect(dotsOf(page)).toHaveText(['', '', '', '']);
  await expect(site.button('Go to page 1')).toBeFocused();
  await site.edit(`c.dataset.dotsLook = 'numbers'`);
  await expect(holderOf(page)).toHaveText(['1 / 2', '1 / 2']);
  expect(await page.evaluate(() => document.activeElement.localName)).not.toBe('body');
  await site.edit(`c.dataset.dotsLook = 'bars'; c.dataset.dots = 'false'`);
  await expect(dotsOf(page)).toHaveCount(2);
  expect(site.warnings).toEqual([]);
});
