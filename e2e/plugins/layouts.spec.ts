import { carousel, expect, expectNear, items, pairwise, test } from '../support/test.ts';

const LAYOUTS = {
  slide: '',
  peek: 'data-peek="50"',
  vertical: 'data-vertical',
  fade: 'data-fade',
  fraction: 'data-num-items-visible="2.3"',
  center: 'data-center',
  rows: 'data-rows="2"',
  'adaptive height': 'data-adaptive-height',
  'free scroll': 'data-free-scroll',
  scrollbar: 'data-scrollbar',
  bleed: 'data-bleed',
  scale: 'data-effect="scale"',
  coverflow: 'data-effect="coverflow"',
  cards: 'data-effect="cards"',
  custom: 'data-effect="custom"',
};
/** These centre, and their neighbours may show whole. So the view is told by what stands in front. */
const POSING = ['scale', 'coverflow', 'cards'];
/** Five items, two in view and a step of two: the view after each of three steps onward, and then one back. */
const VIEWS = {
  none: ['3 4', '4 5', '4 5', '2 3'],
  'wrap-simple': ['3 4', '5 1', '2 3', '5 1'],
  'wrap-smart': ['3 4', '4 5', '1 2', '4 5'],
  'wrap-rewind': ['3 4', '4 5', '1 2', '4 5'],
};
/** The same, where the layout has its own positions: one whole item in the middle, or pages of four from nine items. */
const OWN_VIEWS = {
  center: {
    none: ['3', '5', '5', '3'],
    'wrap-simple': ['3', '5', '2', '5'],
    'wrap-smart': ['3', '5', '1', '5'],
    'wrap-rewind': ['3', '5', '1', '5'],
  },
  rows: {
    none: ['5 7 6 8', '9', '9', '5 7 6 8'],
    'wrap-simple': ['5 7 6 8', '9', '1 3 2 4', '9'],
    'wrap-smart': ['5 7 6 8', '9', '1 3 2 4', '9'],
    'wrap-rewind': ['5 7 6 8', '9', '1 3 2 4', '9'],
  },
};
/** The first view, and the one after a step during which the fourth item goes. */
const FIRST_AND_EDITED = { center: ['1', '3'], rows: ['1 3 2 4', '1 3 2 5'] };

async function seesInFront(site, name) {
  const inFront = `const item = c.querySelector('[data-freighter-current]'), { x, y, width } = item.getBoundingClientRect();
    return Math.round(x + width / 2) === innerWidth / 2 && !item.getAnimations().length && document.elementFromPoint(x + 5, y + 5).dataset.n`;
  await expect.poll(() => site.edit(inFront), { intervals: [20, 40, 80] }).toBe(name);
}

for (const [layout, dir, wrap] of pairwise(Object.keys(LAYOUTS), ['ltr', 'rtl'], Object.keys(VIEWS))) {
  const attribute = LAYOUTS[layout];
  const isPosing = POSING.includes(layout);
  const positions = isPosing ? 'center' : layout;
  const views = (OWN_VIEWS[positions] ?? VIEWS)[wrap];
  test(`${layout}, ${dir}, ${wrap}: buttons, keys, drag, dots and an edit in mid-move`, async ({
    site,
    page,
  }) => {
    const [tag, itemTag] = (dir === 'ltr') === (wrap.length % 2 === 0) ? ['div', 'div'] : ['ul', 'li'];
    const attributes = `${attribute} data-wrap="${wrap}" data-num-items-visible="2" data-scroll-by="2" data-item-spacing="10" data-dots`;
    await site.open(
      `<main dir="${dir}">${carousel(attributes, items(layout === 'rows' ? 9 : 5, itemTag), tag)}</main>`,
    );
    const isMirrored = dir === 'rtl' && layout !== 'vertical';
    const column = layout === 'rows' ? /\d( \d)?/g : /\d/g;
    const sees = (view) =>
      isPosing
        ? seesInFront(site, view)
        : site.sees(isMirrored ? view.match(column).reverse().join(' ') : view);
    const [first, edited] = FIRST_AND_EDITED[positions] ?? ['1 2', '3 5'];
    const [key, pull] =
      layout === 'vertical'
        ? ['ArrowDown', [0, -100]]
        : isMirrored
          ? ['ArrowLeft', [150, 0]]
          : ['ArrowRight', [-150, 0]];

    await sees(first);
    await site.press('Next');
    await sees(views[0]);
    await page.keyboard.press(key);
    await sees(views[1]);
    // A free drag does not go by steps.
    if (layout === 'free scroll') await page.keyboard.press(key);
    else await site.drag([300, 130], pull);
    await sees(views[2]);
    await site.press('Previous');
    await sees(views[3]);
    await site.press('Go to page 1');
    await sees(first);
    await site.run(`const moved = f.next(); c.children[3].remove(); await moved`);
    await sees(edited);
  });
}

for (const [layout, attribute] of Object.entries(LAYOUTS)) {
  test(`${layout} can be switched on and off, and plays by itself`, async ({ site }) => {
    await site.open(carousel('data-auto-scroll-interval="20"', items(7)));
    const [name, value = ''] = (attribute || 'data-dots').replaceAll('"', '').split('=');
    await site.edit(
      `c.setAttribute('data-freighter${name.slice(4)}', '${value}'); c.toggleAttribute('data-auto-scroll')`,
    );
    if (POSING.includes(layout)) await seesInFront(site, '7');
    else await site.sees({ fraction: '6 7', center: '6 7', rows: '7' }[layout] ?? '5 6 7');
    await site.edit(`c.removeAttribute('data-freighter${name.slice(4)}')`);
    expect((await site.sees('5 6 7')).map(({ left }) => Math.round(left))).toEqual([0, 300, 600]);
  });
}

test('peek keeps its room on each side, by breakpoint, and a neighbour cannot be tabbed to', async ({
  site,
  page,
}) => {
  const links = items(9, 'div', (number) => `<a href="#${number}">Link ${number}</a>`);
  await site.open(
    carousel(
      'data-peek="20 600:50" data-item-spacing="10" data-num-items-visible="2" data-start="2" data-buttons="false"',
      links,
    ),
  );
  const boxes = await site.shown('#c', 0.01);
  expect(boxes.map(({ name }) => name)).toEqual(['1', '2', '3', '4']);
  expectNear(boxes[1].left, 50);
  expectNear(boxes[1].width, 395);
  await page.locator('#c').focus();
  await page.keyboard.press('Tab');
  await expect(page.getByText('Link 2')).toBeFocused();
  await page.setViewportSize({ width: 500, height: 700 });
  await expect.poll(async () => Math.round((await site.shown())[0].left)).toBe(20);
});

test('vertical is as high as its items, turns its arrows, and leaves the wheel to the page', async ({
  site,
  page,
}) => {
  await site.open(
    `${carousel('data-vertical data-item-height="80" data-item-spacing="10"')}<div style="height: 3000px"></div>`,
  );
  expect((await site.sees('1 2 3')).map(({ top }) => top)).toEqual([0, 90, 180]);
  expectNear((await page.locator('#c').boundingBox()).height, 260);
  const [previous, next] = await Promise.all(
    ['Previous', 'Next'].map((name) => site.button(name).boundingBox()),
  );
  expectNear(previous.x, next.x);
  expect(next.y - previous.y).toBeGreaterThan(180);
  await page.mouse.move(200, 130);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => site.edit('return scrollY')).toBeGreaterThan(0);
  await site.sees('1 2 3');
});

test('fade keeps its height, and one picture is whole at every moment', async ({ site }) => {
  const panels = items(3, 'div', (number) => `<div style="height: ${number * 100}px"><img alt=""></div>`);
  await site.open(carousel('data-fade data-num-items-visible="1" data-transition-duration="60s"', panels));
  const moments = await site.run(`
    f.next();
    return [0, 0.2, 0.5, 0.7, 0.99].map((share) => {
      freezeAt(share);
      const opacities = shown(c).map(({ name }) => Number(getComputedStyle(c.children[name - 1]).opacity));
      return { height: c.offsetHeight, lefts: shown(c).map(({ left }) => left), most: Math.max(...opacities), least: Math.min(...opacities) };
    });`);
  for (const { height, lefts, most } of moments)
    expect([height, Math.max(...lefts), most]).toEqual([300, 0, 1]);
  expect(moments[2].least).toBeGreaterThan(0);
  expect(moments[2].least).toBeLessThan(1);
});

test('fade with marquee warns once, says which is used, and works', async ({ site }) => {
  await site.open(carousel('data-fade data-marquee'));
  await site.press('Next');
  await site.sees('2 3 4');
  expect(site.warnings).toEqual([expect.stringContaining('Using data-fade')]);
});
