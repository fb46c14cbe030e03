import { readFileSync } from 'node:fs';
import { expect, test } from './support/test.ts';

const OPTIONS = JSON.parse(readFileSync('demo/builder/options.json', 'utf8'));
const PRESETS = ['Hero banner', 'Product row', 'Logo strip', 'Testimonials', 'Gallery with thumbnails'];
const FORMS = ['Attributes', 'Classes', 'Site-wide rule'];

const preview = (page) => page.frameLocator('iframe');
const inView = (page) => preview(page).locator('[data-freighter-visible]');
const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();
const field = (page, name) => page.getByLabel(name, { exact: true });
const code = async (page) => (await page.locator('pre').allTextContents()).join('\n');
const writtenOptions = async (page) => (await code(page)).match(/data-(?!freighter)[\w-]+(="[^"]*")?/g);

async function openBuilder(page, site, fragment = '') {
  await site.visit(`/demo/builder/${fragment}`);
  await expect(page.locator('pre')).not.toHaveCount(0, { timeout: 20_000 });
  await page.locator('details').evaluateAll((groups) => groups.forEach((group) => (group.open = true)));
}

async function type(page, name, text) {
  await field(page, name).fill(text);
  // Firefox reports a change only after a real key press.
  await field(page, name).press('Space');
  await field(page, name).press('Tab');
}

/** Runs in a page: the options and the item sizes of each carousel, once its pictures are in. */
async function describeCarousels(body) {
  await Promise.all([...body.querySelectorAll('img')].map((image) => image.decode()));
  await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  return [...body.querySelectorAll(':scope > div')].map((container) => {
    const { carouselItems, ...state } = Freighter.get(container).getCarouselState();
    // These differ from page to page, or as the carousel moves by itself.
    for (const key of ['carouselID', 'carouselContainer', 'leftCarouselPointer']) delete state[key];
    if (state.marquee) delete state.numItemsVisible;
    return { ...state, sizes: carouselItems.map((item) => [item.offsetWidth, item.offsetHeight]) };
  });
}

/** Pastes each form into a blank page, and compares what starts there with the preview. */
async function expectSameWhenPasted(page, site) {
  const pasted = [];
  for (const form of FORMS) {
    await choose(page, form);
    const parts = await page.locator('pre').allTextContents();
    pasted.push({ form, head: parts[0], body: parts.at(-1) });
  }
  await preview(page).locator('body').scrollIntoViewIfNeeded();
  const expected = await preview(page).locator('body').evaluate(describeCarousels);
  expect(expected[0].sizes.length).toBeGreaterThan(2);
  await expect(page.locator('#preview-notes')).toBeEmpty();

  // The blank page has the preview's width, margins and font, and sits beside the sample pictures.
  const [look] = /<style>[^]*<\/style>/.exec(readFileSync('demo/builder/preview.html', 'utf8'));
  await page.setViewportSize({ width: 1280, height: 800 });
  site.serve('/demo/freighter.min.js', readFileSync('dist/freighter.min.js'));
  for (const { form, head, body } of pasted) {
    site.serve('/demo/blank.html', `<!doctype html>${look}${head}<body>${body}`);
    await site.visit('/demo/blank.html');
    expect(await page.locator('body').evaluate(describeCarousels), form).toEqual(expected);
  }
  expect(site.warnings).toEqual([]);
}

for (const preset of PRESETS) {
  test(`${preset} is the same carousel when pasted in any form`, async ({ page, site }) => {
    test.slow();
    await openBuilder(page, site);
    await choose(page, preset);
    await expectSameWhenPasted(page, site);
  });
}

test('awkward values are the same when pasted in any form', async ({ page, site }) => {
  test.slow();
  const fragment = new URLSearchParams({
    preset: 'product-row',
    block: 'shelf',
    'item-width': '180',
    resize: 'stretch',
    'item-spacing': '2.5',
    'scroll-by': '2',
    draggable: 'no',
    peek: 'true',
    items: 'div',
    'transition-timing-function': 'cubic-bezier(0.2, 0, 0, 1)',
    labels: '{"next": "On & \\"on\\" <b>"}',
  });
  await openBuilder(page, site, `#${fragment}`);
  await expect(page.getByRole('alert')).toBeEmpty();
  await expectSameWhenPasted(page, site);
});

test('every option in the table has a labelled control, even a new one', async ({ page, site }) => {
  const added = {
    key: 'novel',
    name: 'novel',
    description: 'New.',
    fallback: false,
    allowed: 'true or false',
  };
  site.serve('/demo/builder/options.json', JSON.stringify([...OPTIONS, added]));
  await openBuilder(page, site);
  const labelled = await page
    .locator('#fields :is(input, select)')
    .evaluateAll((controls) =>
      controls.filter(({ labels }) => labels[0]?.textContent).map(({ name }) => name),
    );
  expect(labelled.sort()).toEqual([...OPTIONS, added].map(({ name }) => name).sort());
});

test('the preview responds at each width, and to a change', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  for (const [device, count] of Object.entries({ Phone: 2, Tablet: 3, Desktop: 5 })) {
    await choose(page, device);
    await expect(inView(page)).toHaveCount(count);
  }
  await type(page, 'Items in view', '4');
  await expect(inView(page)).toHaveCount(4);
});

test('only what differs from the defaults is written, and tidily', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=testimonials');
  await field(page, 'Dots').uncheck();
  await field(page, 'Fade').uncheck();
  await field(page, 'At the ends').selectOption('none');
  await type(page, 'Duration', '0.5s');
  await type(page, 'Items in view', '01');
  await type(page, 'Labels', 'next: Next');
  expect(await writtenOptions(page)).toBeNull();

  await type(page, 'Item width', '10rem');
  await expect(field(page, 'Resizing method')).toHaveValue('none');
  expect(await writtenOptions(page)).toEqual(['data-item-width="160"']);
  await field(page, 'Resizing method').selectOption('stretch');
  expect(await writtenOptions(page)).toEqual(['data-resize="stretch"', 'data-item-width="160"']);

  await page.getByRole('button', { name: 'Reset to the preset' }).click();
  expect(await writtenOptions(page)).toEqual(['data-wrap="wrap-simple"', 'data-dots', 'data-fade']);
});

test('a value that cannot go in a class is pointed out', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  await choose(page, 'Classes');
  await expect(page.locator('#class-notes')).toContainText('“2 600:3 1000:5” cannot go in a class');
  await type(page, 'Items in view', '3');
  await expect(page.locator('#class-notes')).toBeEmpty();
  await expect(field(page, 'Classes for your block')).toContainText('freighter--num-items-visible-3');
  expect(await writtenOptions(page)).toBeNull();
});

test('a bad value gets a message, and the last good one stays', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  const before = await code(page);
  for (const [name, text, message] of [
    ['Items in view', 'lots', /“lots” is not valid. Use a number from 1/],
    ['Duration', '1,500', /“1,500” is not valid. Use a time/],
    ['Item selector', 'li[', /Use a valid CSS selector/],
    ['Labels', 'x'.repeat(501), /too long/],
    ['Class of your block', 'a{}', /Use one class name/],
  ]) {
    await type(page, name, text);
    await expect(field(page, name)).toHaveAttribute('aria-invalid', 'true');
    await expect(field(page, name)).toHaveAccessibleDescription(message);
  }
  expect(await code(page)).toBe(before);
  await type(page, 'Items in view', '3');
  await expect(field(page, 'Items in view')).not.toHaveAttribute('aria-invalid');
});

test('Freighter’s warnings show under the preview', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=logo-strip');
  await field(page, 'Fade').check();
  await expect(page.locator('#preview-notes')).toContainText(
    'data-fade cannot be combined with data-marquee',
  );
  await field(page, 'Fade').uncheck();
  await expect(page.locator('#preview-notes')).toBeEmpty();
});

test('the address brings the settings back', async ({ page, site }) => {
  await openBuilder(page, site);
  await choose(page, 'Product row');
  await type(page, 'Space between items', '');
  await type(page, 'Labels', 'next: Más & más');
  await field(page, 'Dots').uncheck();
  const before = await code(page);
  await page.reload();
  await expect(field(page, 'Labels')).toHaveValue('next: Más & más');
  expect(await code(page)).toBe(before);
  await expect(field(page, 'Dots')).not.toBeChecked();

  await page.evaluate(() => (location.hash = 'preset=logo-strip'));
  await expect(page.getByRole('radio', { name: 'Logo strip' })).toBeChecked();
});

for (const fragment of [
  'preset=constructor',
  'preset=logo-strip&marquee=fast',
  'preset=logo-strip&num-items-vi',
  'preset=logo-strip&load-path=%E0%A4%A',
  'block=%3C/style%3E',
]) {
  test(`the damaged link #${fragment} opens with the defaults and a message`, async ({ page, site }) => {
    await openBuilder(page, site, `#${fragment}`);
    await expect(page.getByRole('alert')).toContainText('This link is damaged');
    await expect(page.getByRole('radio', { name: 'Hero banner' })).toBeChecked();
    await expect(inView(page)).toHaveText('Your headline here');
  });
}

test('typed and linked text stays text', async ({ page, site }) => {
  const text = '"></template></script><img id=planted src=x>&amp;';
  await openBuilder(
    page,
    site,
    `#${new URLSearchParams({ 'load-path': text, 'thumbnails-for': `a${text}` })}`,
  );
  await type(page, 'Labels', `next: a${text.slice(0, -1)}`);
  await type(page, 'Items in view', text);
  for (const form of FORMS) {
    await choose(page, form);
    const found = await page.evaluate(
      (html) => {
        const pasted = new DOMParser().parseFromString(html, 'text/html');
        return [pasted.querySelector('#planted'), pasted.querySelector('[data-load-path]').dataset.loadPath];
      },
      await code(page),
    );
    expect(found).toEqual([null, text]);
    await expect(page.locator('#planted')).toHaveCount(0);
  }
  await expect(preview(page).locator('#planted')).toHaveCount(0);
});

test('a link cannot make the builder fetch an address', async ({ page, site, browserName }) => {
  test.skip(
    browserName !== 'chromium',
    'Firefox’s driver reports each blocked request as an uncaught error.',
  );
  const fragment = new URLSearchParams({
    load: '/unwanted.html',
    'left-button-styles': `background: url(${site.otherOrigin}/unwanted.png)`,
    'right-button-styles': 'background: url(/unwanted.svg)',
  });
  await openBuilder(page, site, `#${fragment}`);
  await expect(page.locator('#preview-notes')).toContainText('keeps its sample items');
  await expect(preview(page).getByRole('button', { name: 'Next' })).toBeVisible();
  expect(await code(page)).toContain('data-load="/unwanted.html"');
  // Pictures asked for later have arrived, so anything asked for before would have too.
  await choose(page, 'Logo strip');
  await expect.poll(() => site.requests).toContain('/demo/logos/orbit.svg');
  expect(site.requests.filter((path) => path.includes('unwanted'))).toEqual([]);
});

test('it works from the keyboard, through to the clipboard', async ({ page, site, context, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test read the clipboard.');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await site.visit('/demo/builder/');
  async function tabTo(target) {
    for (let presses = 0; presses < 40 && !(await target.and(page.locator(':focus')).count()); presses++)
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  await page.getByRole('radio', { name: 'Hero banner' }).press('ArrowRight');
  await tabTo(page.locator('summary', { hasText: 'Controls' }));
  for (const key of ['Enter', 'Tab', 'Space']) await page.keyboard.press(key);
  await tabTo(page.locator('#snippets button').last());
  await page.keyboard.press('Enter');
  await expect(page.locator(':focus')).toHaveText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /product-row[^]*data-buttons="false"/,
  );
});

for (const width of [375, 1280]) {
  test(`it fits ${width} px with no axe violation, messages included`, async ({ page, site }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    await openBuilder(page, site, '#load=more.html');
    await choose(page, 'Classes');
    await type(page, 'Items in view', 'lots');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await site.expectAccessible('html');
  });
}
