// What was written against releases 1.0.0 and 1.1.0 keeps working. Every value here is what that release gave.
import { spawnSync } from 'node:child_process';
import { expect, test } from '../support/test.ts';

const visit = (site, name) => site.visit(`/fixtures/released/${name}.html`);
const placeOf = ({ name, left, top, width, height }) =>
  `${name} at ${Math.round(left)},${Math.round(top)} is ${Math.round(width)}×${Math.round(height)}`;
const part = (page, within, name) => page.locator(`${within} [part~=freighter-${name}]`).first();

test('every layout has its geometry, defaults included', async ({ site }) => {
  await visit(site, 'layouts');
  const expected = {
    defaults: ['1 at 0,0 is 600×150'],
    fixed: ['1 at 190,0 is 100×150', '2 at 310,0 is 100×150'],
    none: ['1 at 188,0 is 225×150'],
    stretch: ['1 at 0,0 is 190×80', '2 at 205,0 is 190×80', '3 at 410,0 is 190×80'],
    scale: ['1 at 0,0 is 300×200', '2 at 300,0 is 300×200'],
    gap: ['1 at 0,0 is 100×150', '2 at 250,0 is 100×150', '3 at 500,0 is 100×150'],
    populate: ['1 at 0,0 is 225×150', '2 at 375,0 is 225×150'],
    own: ['1 at 0,0 is 300×40', '2 at 300,0 is 300×40'],
    peek: ['2 at 40,0 is 520×150'],
    vertical: ['1 at 0,0 is 600×60', '2 at 0,60 is 600×60'],
    fade: ['2 at 0,0 is 600×150'],
    list: ['2 at 0,0 is 300×150', '1 at 300,0 is 300×150'],
  };
  for (const [id, places] of Object.entries(expected))
    await expect.poll(async () => (await site.shown(`#${id}`)).map(placeOf), id).toEqual(places);
  expect(site.warnings).toEqual([]);
});

test('classes, JSON, prefixed names and rules ask for a carousel @one-engine', async ({ site, page }) => {
  await visit(site, 'asking');
  for (const [id, first, afterNext] of [
    ['classes', '1 2 3', '2 3 4'],
    ['json', '4 1', '1 2'],
    ['prefixed', '3 4', '1 2'],
    ['script-rule', '1 2 3', '2 3 4'],
    ['template-rule', '1 2', '3 4'],
  ]) {
    await site.sees(first, `#${id}`);
    await part(page, `#${id}`, 'next').click();
    await site.sees(afterNext, `#${id}`);
  }
  await expect(page.getByRole('button', { name: /^Go to page/ })).toHaveCount(2);
  expect(site.warnings).toEqual([]);
});

test('custom properties, parts and style attributes reach the controls', async ({ site, page }) => {
  await visit(site, 'styling');
  const next = part(page, '#properties', 'next');
  await expect(next).toHaveCSS('width', '50px');
  await expect(next).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(next).toHaveCSS('background-color', 'rgb(4, 5, 6)');
  await expect(part(page, '#properties', 'dot')).toHaveCSS('color', 'rgb(7, 8, 9)');
  await expect(page.locator('#list .i').first()).toHaveCSS('font-weight', '700');
  await expect(page.locator('#list .i').last()).toHaveCSS('font-weight', '400');

  const offsets = { previous: 2, next: 3, pause: 4, dots: 5, current: 7, message: 8 };
  for (const [name, offset] of Object.entries(offsets))
    await expect(part(page, '#parts', name), name).toHaveCSS('outline-offset', `${offset}px`);
  await expect(site.button('Retry')).toHaveCSS('outline-offset', '1px');
  await expect(page.locator('#box [part~=freighter-dot]').last()).toHaveCSS('outline-offset', '6px');

  for (const [name, height, hoverHeight] of [
    ['Back', '20px', '22px'],
    ['On', '30px', '33px'],
  ]) {
    await expect(site.button(name)).toHaveCSS('width', '60px');
    await expect(site.button(name)).toHaveCSS('height', height);
    await site.button(name).hover();
    await expect(site.button(name)).toHaveCSS('height', hoverHeight);
    await expect(site.button(name)).toHaveCSS('border-radius', '3px');
  }
});

test("the author's controls, thumbnails, the address and a marquee", async ({ site, page }) => {
  await visit(site, 'controls');
  await expect(site.button('Back')).toHaveAttribute('aria-disabled', 'true');
  await expect(page.locator('#c button:visible')).toHaveCount(0);
  await site.press('Skip');
  await site.sees('3');
  await expect(page.locator('output')).toHaveText('3-3/4, 3/4');
  await expect(page).toHaveURL(/#item-3$/);
  await expect(page.locator('#thumbnails [aria-current=true]')).toHaveText('3');
  await site.press('Second');
  await expect(site.button('Second')).toHaveAttribute('aria-current', 'true');
  await page.locator('#pages').getByRole('button', { name: 'Go to page 4' }).click();
  await site.sees('4');
  await page.locator('#thumbnails .i').first().click();
  await site.sees('1');
  await site.press('Hold');
  await expect(site.button('Hold')).toHaveAttribute('aria-pressed', 'true');

  const drifting = page.locator('#marquee .i').nth(1);
  await expect.poll(async () => (await drifting.boundingBox()).x).toBeLessThan(280);
  expect(site.warnings).toEqual([]);
});

test('a feed, its dialog and loaded panels', async ({ site, page }) => {
  site.serve('/panels.html', '<p class="i">a</p><p class="i">b</p>');
  await visit(site, 'shop');
  await site.sees('1 2');
  await expect(page.locator('#c p')).toHaveText(['€12.50', '€30.00']);
  await page.getByText('Mug').click();
  const dialog = page.getByRole('dialog', { name: 'Mug' });
  await expect(dialog.locator('time')).toHaveText('Mar 5, 2024');
  await expect(dialog.getByRole('link')).toHaveAttribute('href', '/mug');
  await expect(site.button('Close')).toHaveCSS('outline-offset', '9px');
  await site.press('Close');
  await site.press('More');
  await site.sees('a', '#panels');
  expect(site.warnings).toEqual([]);
});

test('a position that it stored still opens', async ({ site }) => {
  await site.open('');
  await site.edit(`
    sessionStorage.setItem('freighter:/fixtures/released/stored.html #named', '{"version":1,"index":1}');
    sessionStorage.setItem('freighter:/fixtures/released/stored.html #main>div:2', '{"version":1,"index":2}')`);
  await visit(site, 'stored');
  await site.sees('2', '#named');
  await site.sees('3', '.unnamed');
});

test('freighter.css holds the layout with no script', async ({ site }) => {
  await visit(site, 'late');
  expect((await site.shown()).map(placeOf)).toEqual([
    '1 at 0,0 is 190×150',
    '2 at 205,0 is 190×150',
    '3 at 410,0 is 190×150',
  ]);
});

/** Runs in the page, and gives what a program would have seen. */
async function useScript(build) {
  const Carousel = build === 'the modules' ? window.modules.Auto : window.Freighter;
  const container = document.getElementById('c');
  const seen = [];
  for (const name of ['init', 'change', 'settle', 'itemclick', 'load', 'error', 'destroy']) {
    document.addEventListener(`freighter:${name}`, ({ detail }) => {
      const { index, visible, total, url, item } = detail ?? {};
      seen.push(
        [name, index, visible, total, url, item?.textContent].filter((each) => each !== undefined).join(' '),
      );
    });
  }
  const carousel = new Carousel('c');
  const { carouselID, carouselContainer, carouselItems, ...defaults } = carousel.getCarouselState();
  const isSame = Carousel.get('c') === carousel && carouselContainer === container && carouselID >= 0;
  const views = [];
  for (const step of [
    () => new Carousel(container, 'stretch', 'wrap-simple', { numItemsVisible: 2, transitionDuration: 20 }),
    () => carousel.next(),
    () => carousel.stepBy(2),
    () => carousel.previous(),
    () => carousel.goTo(0),
    () => carousel.addCarouselItems(window.makeItem('x'), 1),
    () => carousel.removeCarouselItems(1, 2),
    () => carousel.setCarouselProperties({ ...carousel.getCarouselState(), numItemsVisible: 3 }),
    () => carouselItems[0].click(),
    () => carousel.load('/missing.html'),
    () => carousel.load('/panels.html'),
  ]) {
    await step();
    await window.nextFrames();
    views.push(window.view(container));
  }
  carousel.play();
  const { autoScroll } = carousel.getCarouselState();
  carousel.pause();
  carousel.destroy();
  Carousel.stop();
  return { defaults, isSame, views, autoScroll, seen };
}

for (const build of ['the drop-in', 'the modules']) {
  test(`methods, defaults and events of ${build}`, async ({ site, page }) => {
    site.serve('/panels.html', '<p class="i">a</p><p class="i">b</p><p class="i">c</p>');
    await visit(site, 'script');
    if (build === 'the drop-in') await page.addScriptTag({ url: '/dist/freighter.min.js' });
    const { defaults, ...results } = await page.evaluate(useScript, build);
    expect(defaults).toMatchObject({
      containerID: 'c',
      leftCarouselPointer: 0,
      resizingMethod: 'stretch',
      wrappingMethod: 'none',
      itemWidth: 225,
      itemHeight: 150,
      itemSpacing: 0,
      numItemsVisible: 1,
      scrollBy: 1,
      syncScrollWithVisibility: false,
      scrollable: true,
      autoScroll: false,
      autoScrollInterval: 1000,
      autoScrollDirection: 'right',
      autoScrollPauseOnHover: false,
      autoScrollStopOnInteraction: false,
      transitionDuration: 500,
      transitionDelay: 0,
      transitionTimingFunction: 'ease-in-out',
      buttonStyles: {},
      leftButtonStyles: {},
      rightButtonStyles: {},
      buttonHoverStyles: {},
      leftButtonHoverStyles: {},
      rightButtonHoverStyles: {},
      pauseButton: true,
      buttons: true,
      draggable: true,
      dots: false,
      labels: {},
      start: 1,
      persist: false,
      items: '',
      load: '',
      loadPath: '',
      lightbox: false,
      peek: 0,
      vertical: false,
      fade: false,
      marquee: 0,
      thumbnailsFor: '',
      hash: false,
    });
    expect(results).toEqual({
      isSame: true,
      autoScroll: true,
      views: ['1 2', '2 3', '4 5', '3 4', '1 2', '1 x', '1 3', '1 3 4', '1 3 4', '1 3 4', 'a b c'],
      seen: [
        'init 0 1 5',
        'change 0 2 5',
        'change 1 2 5',
        'settle 1 2 5',
        'change 3 2 5',
        'settle 3 2 5',
        'change 2 2 5',
        'settle 2 2 5',
        'change 0 2 5',
        'settle 0 2 5',
        'change 0 2 6',
        'change 0 2 4',
        'change 0 3 4',
        'itemclick 0 1',
        'error /missing.html',
        'change 0 3 3',
        'load 3 /panels.html',
        'destroy',
      ],
    });
  });
}

test.describe('1.1.0', () => {
  test('`page` and the layouts for shops have their geometry and defaults', async ({ site, page }) => {
    await visit(site, '1.1.0/layouts');
    const threeCards = ['1 at 0,0 is 190×120', '2 at 205,0 is 190×120', '3 at 410,0 is 190×120'];
    const expected = {
      grid: [120, ...threeCards],
      section: [130, '1 at 0,30 is 300×100', '2 at 300,30 is 300×100'],
      fits: [120, ...threeCards],
      given: [120, '1 at 0,0 is 290×120', '2 at 310,0 is 290×120'],
      fraction: [150, '1 at 0,0 is 400×150', '2 at 400,0 is 400×150'],
      center: [150, '1 at 200,0 is 200×150', '2 at 400,0 is 200×150'],
      rows: [
        110,
        '1 at 0,0 is 295×50',
        '3 at 0,60 is 295×50',
        '2 at 305,0 is 295×50',
        '4 at 305,60 is 295×50',
      ],
      adaptive: [70, '1 at 0,0 is 600×70'],
      outside: [150, '1 at 56,0 is 488×150'],
      below: [210, '1 at 0,0 is 600×150'],
      free: [174, '1 at 0,0 is 300×150', '2 at 300,0 is 300×150'],
    };
    const heightAndPlaces = async (selector) => [
      Math.round((await page.locator(selector).boundingBox()).height),
      ...(await site.shown(selector, 0.3)).map(placeOf),
    ];
    for (const [id, values] of Object.entries(expected))
      await expect.poll(() => heightAndPlaces(`#${id}`), id).toEqual(values);

    const stateOf = (id) => site.edit(`return Freighter.get('${id}').getCarouselState()`);
    expect(await stateOf('grid')).toMatchObject({
      clip: false,
      buttonPlace: 'auto',
      itemHeight: 'auto',
      numItemsVisible: 3,
    });
    expect(await stateOf('fraction')).toMatchObject({
      clip: true,
      buttonPlace: 'over',
      center: false,
      rows: 1,
      adaptiveHeight: false,
      freeScroll: false,
      scrollbar: false,
      numItemsVisible: 1,
    });
    expect(await stateOf('rows')).toMatchObject({ rows: 2, numItemsVisible: 4 });

    await site.edit(
      `await Promise.all(['grid', 'center', 'rows', 'adaptive'].map((id) => Freighter.get(id).next()))`,
    );
    await site.sees('2 3 4', '#grid');
    await site.sees('5', '#rows');
    await expect(page.locator('#center [data-freighter-current]')).toHaveText('2');
    await expect(page.locator('#adaptive')).toHaveCSS('height', '200px');
    expect(site.warnings).toEqual([]);
  });

  test('options follow named widths, in attributes and classes @one-engine', async ({ site, page }) => {
    await visit(site, '1.1.0/widths');
    for (const [width, dots, views] of [
      [700, 4, { named: '1', classes: '1 2', phones: '1', larger: '1 2' }],
      [768, 0, { named: '1 2', classes: '1 2', phones: '1 2', larger: '1' }],
      [1024, 0, { named: '1 2 3', classes: '1 2 3', phones: '1 2', larger: '1' }],
    ]) {
      await page.setViewportSize({ width, height: 700 });
      for (const [id, view] of Object.entries(views)) await site.sees(view, `#${id}`);
      await expect(page.getByRole('button', { name: /^Go to page/ })).toHaveCount(dots);
    }
    expect(site.warnings).toEqual([]);
  });

  test('a German gallery, with its parts and custom properties, and an interval on an item', async ({
    site,
    page,
  }) => {
    await visit(site, '1.1.0/gallery');
    await site.sees('2', '#timed');
    // The controls are drawn by their pseudo-elements.
    const stylesOf = (name, property) =>
      part(page, '#c', name).evaluate(
        (element, key) =>
          ['::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo)[key]).join(),
        property,
      );
    expect(await stylesOf('current', 'width')).toContain('14px');
    expect(await stylesOf('current', 'backgroundColor')).toContain('rgb(1, 2, 3)');
    expect(await stylesOf('next', 'maskImage')).toContain('picture.svg');
    await page.locator('#c .i').first().click();
    await expect(page.getByRole('dialog', { name: 'Bild 1' })).toBeVisible();
    await part(page, 'body', 'dialog-next').click();
    await expect(part(page, 'body', 'counter')).toHaveText('2 von 3');
    await expect(part(page, 'body', 'caption')).toHaveText('Titel 2');
    const names = ['scrollbar', 'scrollbar-thumb', 'dialog-previous', 'dialog-next', 'counter', 'caption'];
    for (const [index, name] of names.entries())
      await expect(part(page, 'body', name), name).toHaveCSS('outline-offset', `${index + 1}px`);
    await site.press('Schließen');
    await site.sees('2');
    expect(site.warnings).toEqual([]);
  });

  test('the lite file has the basics, and names the full file for the rest @one-engine', async ({ site }) => {
    await visit(site, '1.1.0/lite');
    await site.press('Go to page 3');
    await site.sees('3 1');
    await site.sees('1', '#more');
    expect(site.warnings).toEqual([expect.stringContaining('freighter.min.js')]);
  });
});

test('TypeScript programs that use their types still compile', ({ browserName }) => {
  test.skip(browserName !== 'chromium', 'The types are the same for every browser.');
  test.slow();
  const options = ['--ignoreConfig', '--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
  const { stdout, status } = spawnSync(
    process.execPath,
    [
      'node_modules/typescript/bin/tsc',
      ...options,
      'fixtures/released/program.ts',
      'fixtures/released/1.1.0/program.ts',
    ],
    { encoding: 'utf8' },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
