import { NO_EMULATION, carousel, expect, expectNear, items, test } from '../../support/test.ts';
import { NO_TOUCH, fingerOn, mouseOn } from '../../support/touch.ts';

const PICTURE = '/fixtures/content/picture.svg';
const picture = (n) => `<img src="${PICTURE}?${n}" alt="View ${n}">`;
const gallery = (attributes = '', content = items(9, 'div', picture), tag = 'div') =>
  carousel(`data-lightbox ${attributes}`, content, tag);
const dialogOf = (page) => page.getByRole('dialog');
const second = (page) => page.locator('.i').nth(1);

for (const [name, close] of [
  ['the Close button', ({ site }) => site.press('Close')],
  ['Escape', ({ page }) => page.keyboard.press('Escape')],
  ['the backdrop', ({ page }) => page.mouse.click(5, 5)],
]) {
  test(`a click shows the picture large and modal; ${name} closes it, and the focus returns`, async ({
    site,
    page,
  }) => {
    await site.open(gallery());
    await second(page).click();
    const large = page.locator('dialog:modal').getByAltText('View 2');
    await expect.poll(async () => (await large.boundingBox()).width).toBeGreaterThan(700);
    await expect(site.button('Close')).toBeFocused();
    await close({ site, page });
    await expect(page.locator('dialog')).toHaveCount(0);
    await expect(second(page)).toBeFocused();
  });
}

for (const [name, markup, source] of [
  ['a bare image', (n) => picture(n).replace('<img', '<img class="i"'), '?2'],
  [
    'a link to the full-size file',
    (n) => `<a class="i" href="${PICTURE}?full-${n}">${picture(n)}</a>`,
    '?full-2',
  ],
  [
    'a figure with such a link',
    (n) => `<figure><a class="i" href="${PICTURE}?full-${n}">${picture(n)}</a></figure>`,
    '?full-2',
  ],
  ['a button', (n) => `<button class="i">${picture(n)}</button>`, '?2'],
]) {
  test(`Enter opens ${name}`, async ({ site, page }) => {
    await site.open(gallery('', [1, 2, 3, 4].map(markup).join('')));
    await second(page).press('Enter');
    await expect(dialogOf(page).getByRole('img')).toHaveAttribute('src', site.origin + PICTURE + source);
    await page.keyboard.press('ArrowRight');
    await expect(dialogOf(page)).toHaveAccessibleName('View 3');
    await page.keyboard.press('Escape');
    await expect(page.locator('.i').nth(2)).toBeFocused();
    expect(await site.run('return f.getCarouselState().leftCarouselPointer')).toBe(0);
  });
}

test("an item's detail template comes before its picture, and the page's CSS styles it", async ({
  site,
  page,
}) => {
  const detail = (n) =>
    `${picture(n)}<template data-freighter-detail><h2>About ${n}</h2><a href="#buy">Buy</a></template>`;
  await site.open('<style>h2 { color: rgb(0, 0, 128) }</style>' + gallery('', items(4, 'li', detail), 'ul'));
  await second(page).click();
  await expect(page.getByRole('dialog', { name: 'About 2' }).getByRole('heading')).toHaveCSS(
    'color',
    'rgb(0, 0, 128)',
  );
  await expect(dialogOf(page).getByRole('img')).toHaveCount(0);
  await site.expectAccessible('dialog');
  await page.getByRole('link', { name: 'Buy' }).click();
  await expect.poll(() => site.run('return location.hash')).toBe('#buy');
});

test('a detail inside an item template is filled from the same record, with the same guards', async ({
  site,
  page,
}) => {
  site.serve(
    '/feed.json',
    JSON.stringify([{ name: 'a' }, { name: 'b', text: '<i>More</i>', url: 'javascript:void 0' }]),
  );
  const template = `<template><div class="i"><b data-field="name"></b>
    <template data-freighter-detail><a data-field="text" data-field-href="url"></a></template></div></template>`;
  await site.open(gallery('data-load="/feed.json"', template));
  await second(page).click();
  await expect(page.locator('dialog a')).toHaveText('<i>More</i>');
  await expect(page.locator('dialog a')).not.toHaveAttribute('href');
});

test('buttons, links and fields in an item keep their own job', async ({ site, page }) => {
  const extras = `<button onclick="this.textContent = 'Added'">Add</button><a href="#more">More</a><label><input type="checkbox">Compare</label>`;
  await site.open(
    gallery(
      '',
      items(4, 'div', (n) => picture(n) + (n === 2 ? extras : '')),
    ),
  );
  await site.press('Add');
  await site.button('Added').press('Enter');
  await page.getByText('Compare').click();
  await page.getByText('More').click();
  await expect(page.getByRole('checkbox')).toBeChecked();
  await expect.poll(() => site.run('return location.hash')).toBe('#more');
  await expect(dialogOf(page)).toHaveCount(0);
});

test('the arrows of a carousel inside an item keep their own job', async ({ site, page }) => {
  const inner = carousel('id="inner" data-num-items-visible="1"', items(3, 'div', picture));
  await site.open(gallery('', `<div>${inner}</div>`));
  await site.press('Next');
  await site.sees('2', '#inner');
  await expect(dialogOf(page)).toHaveCount(0);
});

test('a drag, an arrow, or an item with nothing to show does not open it', async ({ site, page }) => {
  await site.open(
    gallery(
      '',
      items(9, 'div', (n) => (n === 4 ? 'Only text' : picture(n))),
    ),
  );
  await site.drag([550, 75], [-120, 0]);
  await site.sees('2 3 4');
  await site.press('Next');
  await site.sees('3 4 5');
  await page.getByText('Only text').click();
  await expect(dialogOf(page)).toHaveCount(0);
});

test('a click inside, or a press that slides out to the backdrop, does not close it', async ({
  site,
  page,
}) => {
  await site.open(gallery());
  await second(page).click();
  const { x, y } = await dialogOf(page).getByRole('img').boundingBox();
  await site.drag([x + 10, y + 100], [-30, 0]);
  await dialogOf(page).getByRole('img').click();
  await page.mouse.click(x + 10, y + 100);
  await expect(dialogOf(page)).toBeVisible();
});

test('a copy opens its original', async ({ site, page }) => {
  await site.open(gallery('data-wrap="loop"', items(2, 'div', picture)));
  await site.sees('1 2 1');
  await page.mouse.click(750, 75);
  await expect(page.getByRole('dialog', { name: 'View 1' })).toHaveCount(1);
});

test('autoplay holds while it is open', async ({ site, page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await site.open(gallery('data-auto-scroll data-transition-duration="0"'));
  await page.mouse.click(450, 75);
  await page.clock.runFor(5000);
  await site.sees('1 2 3');
  await page.mouse.click(5, 5);
  await page.clock.runFor(1000);
  await site.sees('2 3 4');
});

for (const [name, change] of [
  ['removed', 'c.children[1].remove()'],
  ['moved out of view', 'await f.goTo(5)'],
]) {
  test(`the focus returns to the carousel when the item was ${name} meanwhile`, async ({ site, page }) => {
    await site.open(gallery());
    await second(page).press('Enter');
    await site.run(change);
    await site.press('Close');
    await expect(page.locator('#c:focus-within')).toHaveCount(1);
  });
}

for (const ending of ['c.remove()', 'c.dataset.lightbox = false']) {
  test(`${ending} closes it`, async ({ site, page }) => {
    await site.open(gallery());
    await second(page).click();
    await expect(dialogOf(page)).toBeVisible();
    await site.edit(ending);
    await expect(page.locator('dialog')).toHaveCount(0);
  });
}

test('on a phone it fills the screen, and Close stays in reach in a long detail', async ({ site, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const detail = () =>
    '<template data-freighter-detail><p style="height:2000px">Start</p><p>End</p></template>';
  await site.open(gallery('', items(4, 'div', detail)));
  await second(page).click();
  const box = await dialogOf(page).boundingBox();
  for (const [side, size] of Object.entries({ x: 0, y: 0, width: 375, height: 667 }))
    expectNear(box[side], size);
  await page.getByText('End').scrollIntoViewIfNeeded();
  await expect(site.button('Close')).toBeInViewport();
});

const PHONE = { width: 390, height: 700 };
const linked = (n) => `<a href="${PICTURE}?full-${n}">${picture(n)}</a>`;
const detailed = (content) => (n) =>
  `${n}<template data-freighter-detail><h2>About ${n}</h2>${content}</template>`;
const part = (page, name) => page.locator(`dialog [part~=freighter-${name}]`);
const largeOf = (page) => dialogOf(page).getByRole('img');

/** Waits until the dialog is at rest on this item. */
async function shows(page, name, count) {
  await expect(dialogOf(page)).toHaveAccessibleName(name);
  if (count) await expect(part(page, 'counter')).toHaveText(count);
  await page.waitForFunction(() => {
    const dialog = document.querySelector('dialog');
    return !dialog.getAnimations({ subtree: true }).length && dialog.querySelectorAll('img').length < 2;
  });
}

async function openSecond({ site, page }, markup = gallery()) {
  await site.open(markup);
  await second(page).click();
  await expect(dialogOf(page)).toBeVisible();
  await page.waitForFunction(() => !document.querySelector('dialog img')?.style.background);
}

async function expectLarge(page, box) {
  const error = async () => {
    const actual = await largeOf(page).boundingBox();
    return Math.max(...Object.keys(box).map((side) => Math.abs(actual[side] - box[side])));
  };
  await expect.poll(error).toBeLessThan(2);
}

test.describe('as a gallery', () => {
  test('buttons and keys go through the items, and stop at the ends', async ({ site, page }) => {
    await openSecond({ site, page });
    await shows(page, 'View 2', '2 of 9');
    await dialogOf(page).getByRole('button', { name: 'Next' }).click();
    await shows(page, 'View 3', '3 of 9');
    await expect(page.locator('dialog [aria-live]')).toHaveText('View 3, 3 of 9');
    await dialogOf(page).getByRole('button', { name: 'Previous' }).click();
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await shows(page, 'View 1', '1 of 9');
    await expect(part(page, 'dialog-previous')).toHaveAttribute('aria-disabled', 'true');
    await expect(part(page, 'dialog-previous')).toBeFocused();
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowRight');
    await shows(page, 'View 9', '9 of 9');
    await expect(part(page, 'dialog-next')).toHaveAttribute('aria-disabled', 'true');
    await page.keyboard.press('Home');
    await shows(page, 'View 1', '1 of 9');
    await site.expectAccessible('dialog');
  });

  test('it goes round if the carousel does', async ({ site, page }) => {
    await openSecond({ site, page }, gallery('data-wrap="loop"', items(4, 'div', picture)));
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await shows(page, 'View 4', '4 of 4');
    await page.keyboard.press('ArrowRight');
    await shows(page, 'View 1', '1 of 4');
  });

  for (const options of ['', 'data-wrap="loop"', 'data-fade', 'data-vertical', 'data-marquee="1"']) {
    test(`on closing, the last item seen is in view and has the focus ${options}`, async ({ site, page }) => {
      await site.open(gallery(options, items(9, 'div', linked)));
      await second(page).getByRole('link').press('Enter');
      for (let step = 0; step < 5; step++) await page.keyboard.press('ArrowRight');
      await page.keyboard.press('Escape');
      await expect(page.locator('[data-n="7"]:focus-within')).toHaveAttribute('data-freighter-visible');
      await expect(page.locator('[data-n="7"]')).toBeInViewport({ ratio: 0.9 });
    });
  }

  test('it passes over items with nothing to show, and mixes pictures with details', async ({
    site,
    page,
  }) => {
    const content = (n) => [picture, picture, String, detailed('<a href="#buy">Buy</a>'), picture][n - 1](n);
    await openSecond({ site, page }, gallery('', items(5, 'div', content)));
    await page.keyboard.press('ArrowRight');
    await shows(page, 'About 4', '3 of 4');
    await expect(page.locator('dialog img')).toHaveCount(0);
    await page.getByRole('link', { name: 'Buy' }).press('ArrowRight');
    await shows(page, 'View 5', '4 of 4');
    await expect(page.locator('dialog h2')).toHaveCount(0);
    await expect(site.button('Close')).toBeFocused();
  });

  test('a lone picture has no arrows and no counter', async ({ site, page }) => {
    await openSecond(
      { site, page },
      gallery(
        'data-wrap="loop"',
        items(3, 'div', (n) => (n === 2 ? picture(n) : n)),
      ),
    );
    await expect(dialogOf(page).getByRole('button', { name: /Previous|Next/ })).toHaveCount(0);
    await expect(part(page, 'counter')).toBeHidden();
  });

  test('a field or a carousel in a detail keeps the arrow keys', async ({ site, page }) => {
    const inner = carousel('id="inner" data-num-items-visible="1"', '<p class="i">a</p><p class="i">b</p>');
    await openSecond({ site, page }, gallery('', items(4, 'div', detailed(`<input>${inner}`))));
    await page.getByRole('textbox').press('ArrowRight');
    await page.locator('#inner').getByRole('button', { name: 'Next' }).press('ArrowRight');
    await site.sees('b', '#inner');
    await shows(page, 'About 2');
  });

  test('a press in a detail, even one that slides out to the backdrop, does not close it', async ({
    site,
    page,
  }) => {
    await openSecond({ site, page }, gallery('', items(4, 'div', detailed(''))));
    const { x, y } = await dialogOf(page).boundingBox();
    await page.mouse.click(x + 10, y + 50);
    await site.drag([x + 10, y + 50], [-130, 0]);
    await shows(page, 'About 2');
    await page.mouse.click(5, 5);
    await expect(dialogOf(page)).toHaveCount(0);
  });

  test('the caption stands under the picture, with its links', async ({ site, page }) => {
    const figure = (n) => picture(n) + (n === 2 ? '<figcaption>By <a href="#ann">Ann</a></figcaption>' : '');
    await page.setViewportSize({ width: 900, height: 400 });
    await site.open(gallery('', items(4, 'figure', figure)));
    await second(page).getByRole('img').click();
    await expect(part(page, 'caption')).toHaveText('By Ann');
    await expect(part(page, 'caption').getByRole('link')).toHaveAttribute('href', '#ann');
    const { y, height } = await largeOf(page).boundingBox();
    expect((await part(page, 'caption').boundingBox()).y).toBeGreaterThanOrEqual(y + height);
    await site.expectAccessible('dialog');
    await page.keyboard.press('ArrowRight');
    await expect(part(page, 'caption')).toBeHidden();
  });

  test('its words are the labels', async ({ site, page }) => {
    await openSecond(
      { site, page },
      gallery('data-labels="next: Weiter; status: {first} bis {last} von {total}"'),
    );
    await dialogOf(page).getByRole('button', { name: 'Weiter' }).click();
    await shows(page, 'View 3', '3 von 9');
  });

  test('right to left, the arrows, keys and drag are mirrored', async ({ site, page }) => {
    await openSecond({ site, page }, gallery('dir="rtl"'));
    expect((await part(page, 'dialog-next').boundingBox()).x).toBeLessThan(100);
    await page.keyboard.press('ArrowLeft');
    await shows(page, 'View 3');
    await mouseOn(page).swipe([300, 350], [200, 0]);
    await shows(page, 'View 4');
  });

  test('the two neighbours are loaded ahead, and no others', async ({ site, page }) => {
    const asked = [];
    page.on('request', (request) => asked.push(...(request.url().match(/full-\d/) ?? [])));
    await openSecond({ site, page }, gallery('', items(9, 'div', linked)));
    await expect.poll(() => [...asked].sort()).toEqual(['full-1', 'full-2', 'full-3']);
    await page.keyboard.press('ArrowRight');
    await shows(page, 'View 3');
    await expect.poll(() => [...asked].sort()).toEqual(['full-1', 'full-2', 'full-3', 'full-4']);
  });

  test('the thumbnail stands in while the large picture loads, and stays if that fails', async ({
    site,
    page,
  }) => {
    let fail;
    const asked = new Promise((resolve) =>
      site.serve('/large.jpg', (request, response) => resolve((fail = () => response.writeHead(404).end()))),
    );
    await site.open(
      gallery(
        '',
        items(3, 'div', (n) => (n === 2 ? `<a href="/large.jpg">${picture(n)}</a>` : n)),
      ),
    );
    await second(page).click();
    await asked;
    await expect(largeOf(page)).toHaveCSS('background-image', `url("${site.origin}${PICTURE}?2")`);
    expect((await largeOf(page).boundingBox()).width).toBeGreaterThan(700);
    fail();
    await expect(largeOf(page)).toHaveAttribute('src', `${site.origin}${PICTURE}?2`);
    await expect(largeOf(page)).toHaveJSProperty('naturalWidth', 1200);
    await expect(part(page, 'caption')).toBeHidden();
  });

  test('a picture that fails altogether says so, and the gallery goes on', async ({ site, page }) => {
    const content = (n) => (n === 3 ? '<img src="/missing.jpg" alt="Gone">' : picture(n));
    await openSecond({ site, page }, gallery('', items(4, 'div', content)));
    await page.keyboard.press('ArrowRight');
    await expect(part(page, 'caption')).toHaveText('Could not load the picture.');
    await page.keyboard.press('ArrowRight');
    await shows(page, 'View 4');
    await expect(part(page, 'caption')).toBeHidden();
  });

  test('it finds a picture that a lazy loader has not yet filled in', async ({ site, page }) => {
    const content = (n) =>
      n === 3 ? `<img src="data:," data-src="${PICTURE}?late" alt="Late">` : picture(n);
    await openSecond({ site, page }, gallery('', items(4, 'div', content)));
    await page.keyboard.press('ArrowRight');
    await expect(largeOf(page)).toHaveJSProperty('naturalWidth', 1200);
  });

  test('it follows items that come and go, and keeps the one on show until the visitor moves on', async ({
    site,
    page,
  }) => {
    await openSecond({ site, page });
    await site.edit(`c.insertAdjacentHTML('afterbegin', '<div>${picture(0)}</div>')`);
    await shows(page, 'View 2', '3 of 10');
    await site.edit(`c.querySelector('[data-n="3"]').remove()`);
    await shows(page, 'View 2', '3 of 9');
    await site.edit(`c.querySelector('[data-n="2"]').remove()`);
    await shows(page, 'View 2', '3 of 9');
    await page.keyboard.press('ArrowRight');
    await shows(page, 'View 4', '3 of 8');
    await site.edit(`c.querySelector('[data-n="5"] img').remove()`);
    await page.keyboard.press('ArrowRight');
    await shows(page, 'View 6', '4 of 7');
    await site.edit('c.replaceChildren()');
    await expect(part(page, 'counter')).toBeHidden();
    await page.keyboard.press('Escape');
    await expect(dialogOf(page)).toHaveCount(0);
  });

  test('it goes through 100,000 items', async ({ site, page }) => {
    test.slow();
    await site.open(gallery('', '<template data-freighter-detail><h2>About</h2></template>'));
    await site.run(`c.insertAdjacentHTML('beforeend', '<p class="i">Item</p>'.repeat(100000))`);
    await site.run('f.getCarouselState().carouselItems[0].click()');
    await page.keyboard.press('ArrowRight');
    await expect
      .poll(() => site.run(`return document.querySelector('dialog > *').shadowRoot.textContent`))
      .toContain('2 of 100000');
  });

  test('a click zooms about the point clicked, a drag pans, and a second click zooms out', async ({
    site,
    page,
  }) => {
    await openSecond({ site, page });
    const whole = await largeOf(page).boundingBox();
    await page.mouse.click(300, 300);
    const zoomed = {
      x: 300 - (300 - whole.x) * 2.5,
      y: 300 - (300 - whole.y) * 2.5,
      width: whole.width * 2.5,
    };
    await expectLarge(page, zoomed);
    await site.drag([500, 400], [-200, -100], { release: false });
    await expectLarge(page, { x: zoomed.x - 200, y: zoomed.y - 100 });
    await page.mouse.up();
    await shows(page, 'View 2');
    await page.mouse.click(450, 350);
    await expectLarge(page, whole);
  });

  test('the wheel with Ctrl zooms, and the next picture is whole again', async ({ site, page }) => {
    await openSecond({ site, page });
    const whole = await largeOf(page).boundingBox();
    await largeOf(page).dispatchEvent('wheel', { deltaY: -80, ctrlKey: true, clientX: 450, clientY: 350 });
    await expectLarge(page, { width: whole.width * 2 });
    await part(page, 'dialog-next').click();
    await expectLarge(page, whole);
    await page.keyboard.press('ArrowLeft');
    await shows(page, 'View 2');
    await expectLarge(page, whole);
  });

  test('under reduced motion, nothing glides', async ({ site, page, browserName }) => {
    test.skip(browserName !== 'chromium', NO_EMULATION);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await openSecond({ site, page });
    const running = await site.run(`const dialog = document.querySelector('dialog');
      dialog.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
      dialog.querySelector('img').dispatchEvent(new WheelEvent('wheel', { deltaY: -80, ctrlKey: true, bubbles: true }));
      return dialog.getAnimations({ subtree: true }).length`);
    expect(running).toBe(0);
    await shows(page, 'View 3');
  });
});

test.describe('under a finger', () => {
  test.skip(({ browserName }) => browserName !== 'chromium', NO_TOUCH);
  test.use({ viewport: PHONE });
  const MIDDLE = [195, 350];

  test('the picture follows, its neighbour slides in, and a swipe or a flick goes on', async ({
    site,
    page,
  }) => {
    await openSecond({ site, page });
    const finger = await fingerOn(page);
    await finger.down([300, 350]);
    await finger.move([-150, 0]);
    await expectLarge(page, { x: -150 });
    expectNear((await dialogOf(page).getByAltText('View 3').boundingBox()).x, 260);
    await finger.up();
    await shows(page, 'View 3', '3 of 9');
    await expectLarge(page, { x: 0, width: 390 });
    await finger.flick(MIDDLE, [40, 0]);
    await shows(page, 'View 2');
  });

  test('a short or a cancelled swipe goes back, and an end resists', async ({ site, page }) => {
    await openSecond({ site, page });
    const finger = await fingerOn(page);
    await finger.swipe(MIDDLE, [-40, 0]);
    await finger.down(MIDDLE);
    await finger.move([-150, 0]);
    await finger.cancel();
    await shows(page, 'View 2');
    await page.keyboard.press('Home');
    await finger.down([50, 350]);
    await finger.move([200, 0]);
    await expectLarge(page, { x: 60 });
    await finger.up();
    await shows(page, 'View 1');
    await expectLarge(page, { x: 0 });
  });

  test('a double tap zooms about its point; then a swipe pans as far as the edge', async ({ site, page }) => {
    await openSecond({ site, page });
    const finger = await fingerOn(page);
    await finger.tap([100, 350]);
    await finger.tap([100, 600]);
    await shows(page, 'View 2');
    await expectLarge(page, { width: 390 });
    await finger.doubleTap([100, 350]);
    await expectLarge(page, { x: -150, width: 975 });
    await finger.swipe([300, 350], [-100, 0]);
    await expectLarge(page, { x: -250 });
    await finger.swipe([20, 350], [350, 0]);
    await shows(page, 'View 2');
    await expectLarge(page, { x: 0, width: 975 });
    await finger.doubleTap(MIDDLE);
    await expectLarge(page, { x: 0, width: 390 });
  });

  test('a pinch zooms the picture about the fingers, up to a limit, and not the page', async ({
    site,
    page,
  }) => {
    await openSecond({ site, page });
    await (await fingerOn(page)).spread([150, 350]);
    await shows(page, 'View 2');
    const { x, width } = await largeOf(page).boundingBox();
    expectNear(width, 390 * 5);
    expectNear((150 - x) / width, 150 / 390, 0.02);
    expect(await site.run('return visualViewport.scale')).toBe(1);
  });

  test('a swipe down closes a picture', async ({ site, page }) => {
    await openSecond({ site, page });
    await (await fingerOn(page)).swipe(MIDDLE, [0, 200]);
    await expect(dialogOf(page)).toHaveCount(0);
    await expect(second(page)).toBeFocused();
  });

  test('a detail is swiped too, still scrolls, and leaves a carousel in it its own swipes', async ({
    site,
    page,
  }) => {
    const inner = carousel('id="inner" data-num-items-visible="1"', '<p class="i">a</p><p class="i">b</p>');
    await openSecond(
      { site, page },
      gallery('', items(4, 'div', detailed(`${inner}<p style="height:2000px">`))),
    );
    const finger = await fingerOn(page);
    await site.sees('a', '#inner');
    await finger.swipe([280, (await page.locator('#inner').boundingBox()).y + 20], [-150, 0]);
    await site.sees('b', '#inner');
    await finger.swipe([200, 600], [0, -200]);
    await expect.poll(() => dialogOf(page).evaluate((dialog) => dialog.scrollTop)).toBeGreaterThan(100);
    await shows(page, 'About 2');
    await finger.down([300, 500]);
    await finger.move([-150, 0]);
    expectNear((await dialogOf(page).boundingBox()).x, -150);
    await finger.up();
    await shows(page, 'About 3', '3 of 4');
    await expect(dialogOf(page).getByRole('heading')).toBeInViewport();
  });
});
