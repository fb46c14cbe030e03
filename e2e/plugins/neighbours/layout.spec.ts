import { carousel, expect, expectNear, items, test } from '../../support/test.ts';
import { GRID, PICTURE, middleOf } from './libraries.ts';

const ONE = 'data-num-items-visible="1"';
const HEADED = `<h2>New</h2>${carousel()}`;
const ASIDE = '<aside style="flex:0 0 200px">Filters</aside>';

for (const [parent, body, room] of [
  ['a flex child', `<div style="display:flex">${ASIDE}<main>${HEADED}</main></div>`, 700],
  ['a box in a flex child', `<div style="display:flex">${ASIDE}<main><div>${HEADED}</div></main></div>`, 700],
  [
    'a centred column',
    `<div style="display:flex;flex-flow:column;align-items:center"><main>${HEADED}</main></div>`,
    900,
  ],
  ['a centred grid cell', `<div style="display:grid;place-items:center"><main>${HEADED}</main></div>`, 900],
  ['a float', `<main style="float:left">${HEADED}</main>`, 900],
  ['an inline block', `<main style="display:inline-block">${HEADED}</main>`, 900],
  [
    'a flex child of a given width',
    `<div style="display:flex"><main style="width:400px">${HEADED}</main></div>`,
    400,
  ],
]) {
  test(`under a short heading in ${parent}, it takes the room that there is`, async ({ site, page }) => {
    await site.open(body);
    await expect.poll(async () => (await page.locator('#c').boundingBox()).width).toBe(room);
    await site.sees('1 2 3');
    expect(await site.edit('return document.documentElement.scrollWidth')).toBe(900);
  });
}

async function opacitiesInMidFade(site, content) {
  site.serve('/picture.svg', PICTURE);
  await site.open(carousel(`${ONE} data-fade data-transition-duration="60s"`, items(2, 'div', content)));
  await site.sees('1');
  return site.run(`f.next(); freezeAt(0.5);
    return [...c.children].map((item) => Number(getComputedStyle(item).opacity))`);
}

test('in a fade, one text goes as the next comes', async ({ site }) => {
  for (const opacity of await opacitiesInMidFade(site, (n) => `Quote ${n}`)) expectNear(opacity, 0.5, 0.05);
});

for (const [kind, content] of [
  ['a picture', '<img src="/picture.svg" alt="">'],
  ['a card with a background', '<div style="height:150px;background:teal">Text</div>'],
]) {
  test(`in a fade, ${kind} stays whole until it is covered`, async ({ site }) => {
    expect((await opacitiesInMidFade(site, () => content))[0]).toBe(1);
  });
}

for (const [kind, extra, total] of [
  ['a div with an inline clear', '<div style="clear:both"></div>', 4],
  ["a div with a theme's clear", '<div class="clear">&nbsp;</div>', 4],
  ['a clearfix', '<div class="clearfix"></div>', 4],
  ['an empty placeholder', '<div class="skeleton"></div>', 5],
  ['a cleared card', '<div class="clear">Text</div>', 5],
]) {
  test(`${kind} is ${total > 4 ? 'an' : 'no'} item`, async ({ site }) => {
    await site.open(`<style>.clear { clear: both }</style>${carousel('', items(4) + extra)}`);
    expect(await site.run('return f.getCarouselState().carouselItems.length')).toBe(total);
  });
}

test("a move and a drag keep an item's own translate", async ({ site, page }) => {
  await site.open(
    `<style>.i:nth-child(2) { translate: 0 40px }</style>${carousel('data-transition-duration="60s"')}`,
  );
  const box = () => page.locator('[data-n="2"]').boundingBox();
  await site.run('f.next(); freezeAt(0.5)');
  expectNear((await box()).x, 150);
  expectNear((await box()).y, 40);
  await site.drag([450, 100], [60, 0], { release: false });
  await expect.poll(async () => (await box()).x).toBeGreaterThan(190);
  expectNear((await box()).y, 40);
});

test('a picture with sizes="auto" is loaded ahead at the size that it is shown', async ({
  site,
  page,
  browserName,
}) => {
  test.skip(browserName !== 'chromium', 'Not every browser has sizes="auto"');
  const picture = (n) => `<img loading="lazy" alt="" width="600" height="400" style="width:100%;height:auto"
    sizes="auto, 100vw" srcset="/small-${n}.svg 300w, /large-${n}.svg 1024w">`;
  for (let n = 1; n <= 9; n++) site.serve(`/small-${n}.svg`, PICTURE);
  await site.open(carousel('data-scroll-by="3"', items(9, 'div', picture)));
  await expect.poll(() => site.requests).toContain('/small-6.svg');
  await site.press('Next');
  await site.sees('4 5 6');
  await expect(page.locator('[data-n="6"] img')).toHaveJSProperty('currentSrc', `${site.origin}/small-6.svg`);
  expect(site.requests.filter((path) => path.includes('large'))).toEqual([]);
});

test('a description list stays valid', async ({ site }) => {
  const pairs = items(6, 'div', (n) => `<dt>Term ${n}</dt><dd>Meaning</dd>`);
  await site.open(`<main>${carousel('', pairs, 'dl')}</main>`);
  await site.sees('1 2 3');
  await site.expectAccessible();
});

const section = (
  heading,
) => `${GRID}<section id="c" data-freighter data-resize="page" data-button-place="over">
  ${heading}<div class="grid">${items(9)}</div></section>`;

async function expectArrowsOverItems(site, page) {
  const offset = async () => {
    const [, arrow] = await middleOf(site.button('Next'));
    const [, item] = await middleOf(page.locator('.i').first());
    return Math.abs(arrow - item);
  };
  await expect.poll(offset).toBeLessThan(1);
}

test('the arrows follow a grid that is pushed down in a section of a steady height', async ({
  site,
  page,
}) => {
  await site.open(`<style>#c { min-height: 600px }</style>${section('<h2 id="title">New</h2>')}`);
  await expectArrowsOverItems(site, page);
  await site.edit('await nextFrames(3); title.style.height = "200px"');
  await expectArrowsOverItems(site, page);
});

for (const [shape, markup] of [
  ['a div', carousel('data-item-height="200"')],
  ['a list', carousel('data-item-height="200"', items(9, 'li'), 'ul')],
  ['a grid in a section', section('<h2>New</h2>')],
]) {
  test(`${shape} stays whole in columns of text`, async ({ site, page }) => {
    await site.open(
      `<div style="columns: 2"><p>${'Before. '.repeat(200)}</p>${markup}<p>${'After. '.repeat(150)}</p></div>`,
    );
    const boxes = await site.sees('1 2 3');
    expect(boxes.map(({ height }) => height)).toEqual([200, 200, 200]);
    expect(await site.edit('return c.querySelector(".i").getClientRects().length')).toBe(1);
    await expectArrowsOverItems(site, page);
  });

  test(`${shape} that is fixed to the window keeps its arrows`, async ({ site, page }) => {
    await site.open(`<style>#c { position: fixed; inset: auto 0 0; z-index: 50 }</style>
      ${markup}<div style="height: 3000px"></div>`);
    await site.edit('await nextFrames(); scrollTo(0, 800); await nextFrames()');
    await expectArrowsOverItems(site, page);
    for (const height of [600, 500]) {
      await page.setViewportSize({ width: 900, height });
      await expectArrowsOverItems(site, page);
    }
    await site.press('Next');
    await site.sees('2 3 4');
  });
}
