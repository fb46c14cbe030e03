import { buildSync } from 'esbuild';
import { copyFileSync, readFileSync, readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, items, test } from '../support/test.ts';
import {
  choose,
  code,
  field,
  inView,
  openBuilder,
  preview,
  type,
  uploadFolder,
  writtenOptions,
} from './builder-helpers.ts';

const OPTIONS = JSON.parse(readFileSync('apps/builder/options.json', 'utf8'));
const PRESETS = [
  'Hero banner',
  'Product row',
  'Logo strip',
  'Testimonials',
  'Gallery with thumbnails',
  'Hero with tabs',
  'Row to the edge',
  'Coverflow',
  'Stack of quotes',
];
const OWN_GRID = 'A grid that my page already has';
const FORMS = ['Attributes', 'Classes', 'Site-wide rule'];

/** Runs in a page: the options and the item sizes of each carousel, once its pictures are in. */
async function describeCarousels() {
  const { body } = document;
  const api = await Freighter.ready;
  await Promise.all([...body.querySelectorAll('img')].map((image) => image.decode()));
  await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
  return [...body.querySelectorAll(':scope > div')].map((container) => {
    const { carouselItems, ...state } = api.get(container).getCarouselState();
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
  const look = await preview(page)
    .locator('head')
    .evaluate((head) => [...head.querySelectorAll('style')].map(({ outerHTML }) => outerHTML).join(''));
  const padding = await preview(page)
    .locator('body')
    .evaluate((body) => getComputedStyle(body).padding);
  await page.setViewportSize({ width: 1280, height: 800 });
  uploadFolder(site);
  for (const { form, head, body } of pasted) {
    // Firefox reports a part as missing if the page is left while that loads.
    if (page.context().browser().browserType().name() === 'firefox')
      await page.waitForLoadState('networkidle');
    site.serve('/demo/blank.html', `<!doctype html>${look}${head}<body style="padding: ${padding}">${body}`);
    await site.visit('/demo/blank.html');
    await expect.poll(() => page.evaluate(describeCarousels), { message: form }).toEqual(expected);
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
    'item-width': '180',
    resize: 'stretch',
    'item-spacing': '2.5',
    'scroll-by': '2',
    draggable: 'no',
    peek: 'true',
    items: 'div',
    'transition-timing-function': 'cubic-bezier(0.2, 0, 0, 1)',
    dots: 'false tablet:true',
    wrap: 'loop 700:rewind',
    'num-items-visible': '1.5 desktop:3.25',
    carousel: 'off tablet:on',
    labels: '{"next": "On & \\"on\\" <b>"}',
  });
  await openBuilder(page, site, `#${fragment}`);
  await expect(page.getByRole('alert')).toBeEmpty();
  await expectSameWhenPasted(page, site);
});

/** The builder's script, as it would be built from a table with one more option. */
function builderWith(option) {
  const { outputFiles } = buildSync({
    entryPoints: ['apps/builder/main.ts'],
    bundle: true,
    write: false,
    define: { FINDER_ADDRESS: '""' },
    banner: { js: `const SAMPLE_PICTURES = new Proxy({}, { get: () => 'data:,' });` },
  });
  return outputFiles[0].text.replace('var options_default = [', `$&${JSON.stringify(option)},`);
}

test.describe('built from another table', () => {
  test.use({ allowsCaching: false });

  test('every option in the table has a labelled control, even a new one', async ({ page, site }) => {
    const added = {
      key: 'novel',
      name: 'novel',
      description: 'New.',
      fallback: false,
      allowed: 'true or false',
    };
    site.serve('/dist/builder.js', builderWith(added));
    await openBuilder(page, site);
    const labelled = await page
      .locator('#fields :is(input, select)')
      .evaluateAll((controls) =>
        controls.filter(({ labels }) => labels[0]?.textContent).map(({ name }) => name),
      );
    const names = [...OPTIONS, added].map(({ name }) => name);
    expect([...new Set(labelled)].sort()).toEqual([...names, 'carousel', 'first-interval'].sort());
    // Only the new one lacks words of its own.
    await expect(page.locator('details', { hasText: /^More/ }).locator('.title')).toHaveText(['novel']);
  });
});

test('it opens on the page’s own grid, with the common options first and the rest folded', async ({
  page,
  site,
}) => {
  await site.visit('/demo/builder/');
  await expect(page.getByRole('radio').first()).toHaveAccessibleName(OWN_GRID);
  await expect(page.getByRole('radio').first()).toBeChecked();
  await expect(field(page, 'Items in view: phone')).toBeVisible();
  await expect(field(page, 'Dots')).toBeVisible();
  await expect(field(page, 'Easing')).toBeHidden();
  expect(await writtenOptions(page)).toEqual(['data-resize="page"']);
  await expect(page.locator('#code-notes')).toContainText('not yet said which grid');
  for (const [screen, count] of Object.entries({ Phone: 2, Tablet: 3, Desktop: 4 })) {
    await choose(page, screen);
    await expect(inView(page)).toHaveCount(count);
  }
});

test('each form turns a grid of the page’s own into a carousel', async ({ page, site }) => {
  await openBuilder(page, site);
  await type(page, 'Your block', '#news > div');
  await field(page, 'Carousel on: desktop').uncheck();
  await field(page, 'Dots').check();
  const pasted = {};
  for (const form of FORMS) {
    await choose(page, form);
    pasted[form] = await page.locator('pre').allTextContents();
  }
  uploadFolder(site);
  const grid = '<style>#c { display: grid; grid-template-columns: repeat(3, 1fr); gap: 10px }</style>';
  for (const [form, addition] of Object.entries({
    Attributes: pasted.Attributes[1],
    Classes: `class="${pasted.Classes[1]}"`,
    'Site-wide rule': '',
  })) {
    await page.setViewportSize({ width: 900, height: 700 });
    await site.open(`<section id="news"><div id="c" ${addition}>${items(6)}</div></section>`, {
      head: grid + pasted[form][0],
    });
    await site.sees('1 2 3');
    await expect(site.button('Go to page 2'), form).toBeVisible();
    await page.setViewportSize({ width: 1100, height: 700 });
    await expect(page.locator('[data-freighter-visible]'), form).toHaveCount(0);
  }
  expect(site.warnings).toEqual([]);
});

test('the box for the block takes a class, a selector or the finder’s whole rule', async ({ page, site }) => {
  await openBuilder(page, site);
  for (const [typed, selector] of [
    ['cards', '.cards'],
    ['#news .row', '#news .row'],
    [
      '<script src="freighter.min.js"></script> <template data-freighter-for="#shop > ul" data-resize="page"></template>',
      '#shop &gt; ul',
    ],
  ]) {
    await type(page, 'Your block', typed);
    expect(await code(page)).toContain(`data-freighter-for="${selector}"`);
  }
  await choose(page, 'Product row');
  await page.reload();
  await expect(field(page, 'Your block')).toHaveValue('#shop > ul');
});

test('phone, tablet and desktop boxes write the breakpoints, and steer the preview', async ({
  page,
  site,
}) => {
  await openBuilder(page, site, '#preset=product-row&num-items-visible=&dots=false');
  for (const [screen, count] of Object.entries({ phone: '2', tablet: '2', desktop: '4' })) {
    await field(page, `Items in view: ${screen}`).fill(count);
    await expect(inView(page)).toHaveCount(Number(count));
  }
  expect(await code(page)).toContain('data-num-items-visible="2 desktop:4"');
  await type(page, 'Items in view: phone', '1');
  expect(await code(page)).toContain('data-num-items-visible="1 tablet:2 desktop:4"');
  await type(page, 'Items in view: tablet', '');
  await expect(field(page, 'Items in view: tablet')).toHaveAttribute('placeholder', '1');

  await site.press('Set by screen size: Dots');
  await field(page, 'Dots: phone').check();
  expect(await code(page)).toContain('data-dots="true tablet:false"');
  await choose(page, 'Classes');
  expect(await code(page)).toContain('freighter--dots freighter--dots-false-from-tablet');
  await site.press('Set by screen size: Dots');
  await expect(field(page, 'Dots')).not.toBeChecked();
  expect(await code(page)).not.toContain('dots');
});

test('a count for one screen leaves the page’s own grid its columns on the others', async ({
  page,
  site,
}) => {
  await openBuilder(page, site);
  await choose(page, 'Desktop');
  await expect(inView(page)).toHaveCount(4);
  await type(page, 'Items in view: phone', '1.2');
  await expect(inView(page)).toHaveCount(1);
  expect(await code(page)).toContain('data-num-items-visible="1.2 tablet:auto"');
  await expect(field(page, 'Items in view: desktop')).toHaveAttribute('placeholder', 'Auto');
  await type(page, 'Items in view: tablet', '2');
  expect(await code(page)).toContain('"1.2 tablet:2 desktop:auto"');
  await type(page, 'Items in view: tablet', 'Auto');
  expect(await code(page)).toContain('"1.2 tablet:auto"');
  await choose(page, 'Desktop');
  await expect(inView(page)).toHaveCount(4);

  await choose(page, 'Classes');
  const classes = await field(page, 'Classes for your block').textContent();
  await site.open(`<style>#c { display: grid; grid-template-columns: repeat(3, 1fr) }</style>
    <div id="c" class="${classes}">${items(6)}</div>`);
  await site.sees('1 2 3');
  await page.setViewportSize({ width: 600, height: 700 });
  await site.sees('1');
  expect(site.warnings).toEqual([]);
});

test('a link with breakpoints in px keeps them, until they are turned into the three boxes', async ({
  page,
  site,
}) => {
  const fragment = new URLSearchParams({
    preset: 'product-row',
    block: 'shelf',
    'num-items-visible': '1 600:2 900:4',
  });
  await openBuilder(page, site, `#${fragment}`);
  await expect(field(page, 'Items in view')).toHaveValue('1 600:2 900:4');
  expect(await code(page)).toMatch(/data-freighter-for=".shelf"[^]*data-num-items-visible="1 600:2 900:4"/);
  await site.press('Set by screen size: Items in view');
  await expect(field(page, 'Items in view: tablet')).toHaveValue('2');
  expect(await code(page)).toContain('"1 tablet:2 desktop:4"');
});

test('times are in seconds, and autoplay starts at five', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=testimonials');
  await field(page, 'Play automatically').check();
  await expect(field(page, 'Wait between moves')).toHaveValue('5');
  for (const [typed, written] of Object.entries({ '2,5': '2.5s', '800ms': '0.8s', '1.1': '1.1s' })) {
    await type(page, 'Wait between moves', typed);
    expect(await code(page)).toContain(`data-auto-scroll-interval="${written}"`);
  }
  await type(page, 'Wait on the first item', '8');
  await expect(preview(page).locator('[data-freighter-interval="8s"]')).toContainText('quote 1');
  await choose(page, 'Classes');
  await expect(page.locator('#code-notes')).toContainText('data-freighter-interval="8s"');
});

test('with the page’s own look, what is measured or defaults otherwise is written', async ({
  page,
  site,
}) => {
  await openBuilder(page, site);
  await expect(field(page, 'Where the arrows stand')).toHaveValue('auto');
  await type(page, 'Items in view: phone', '1');
  await type(page, 'Space between items', '0');
  await field(page, 'Cut off what sticks out').check();
  await field(page, 'Where the arrows stand').selectOption('over');
  expect((await writtenOptions(page)).sort()).toEqual([
    'data-button-place="over"',
    'data-clip',
    'data-item-spacing="0"',
    'data-num-items-visible="1 tablet:auto"',
    'data-resize="page"',
  ]);
});

test('the lite file is offered for just those options that it takes with no warning', async ({
  page,
  site,
}) => {
  test.slow();
  const samples = {
    items: 'div',
    load: '/more.html',
    labels: 'next: On',
    'transition-timing-function': 'linear',
  };
  const sampleOf = ({ name, fallback, choices }) =>
    samples[name] ??
    choices?.at(-2) ??
    { boolean: !fallback, number: 2, object: 'color: red', string: 'x' }[typeof fallback];
  const cases = [
    ...OPTIONS.map((option) => [option.name, sampleOf(option)]),
    ['resize', 'page'],
    ['num-items-visible', '2 tablet:2.5'],
  ];
  const plain = 'preset=testimonials&fade=false';

  await openBuilder(page, site);
  const refused = [];
  for (const [name, value] of cases) {
    const fragment = `${plain}&${new URLSearchParams({ [name]: value })}`;
    await page.evaluate(
      (hash) =>
        new Promise((opened) => {
          addEventListener('hashchange', () => opened());
          location.hash = hash;
        }),
      fragment,
    );
    await expect(page.getByRole('alert')).toBeEmpty();
    if (await page.locator('#lite-offer').isHidden()) refused.push(`${name}=${value}`);
  }

  const carousels = cases.map(
    ([name, value], index) =>
      `<div id="case${index}" data-freighter data-${name}="${value}">${items(4)}</div>`,
  );
  await site.open(carousels.join(''), { head: '<script src="/dist/freighter.lite.min.js"></script>' });
  const warned = () =>
    cases
      .filter((_, index) => site.warnings.some((text) => text.includes(`#case${index}:`)))
      .map((pair) => pair.join('='));
  await expect.poll(warned).toEqual(refused);
});

test('the script tag names the chosen file, at the address that was typed', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  await choose(page, 'The lite file');
  await type(page, 'Its address on your site', '/files/');
  expect(await code(page)).toContain('src="/files/freighter.lite.min.js"');
  await field(page, 'Lightbox').check();
  expect(await code(page)).toContain('src="/files/freighter.min.js"');
  await expect(page.getByRole('link', { name: 'Download the lite script' })).toBeHidden();
  expect(page.url()).not.toContain('files');
});

test.describe('as one file, alone in a folder', () => {
  async function openFromDisk(page, fragment = '') {
    const file = test.info().outputPath('builder.html');
    copyFileSync('dist/builder.html', file);
    await page.goto(pathToFileURL(file) + fragment);
  }

  async function download(page, role, name) {
    const started = page.waitForEvent('download');
    await page.getByRole(role, { name }).click();
    const file = test.info().outputPath((await started).suggestedFilename());
    await (await started).saveAs(file);
    return file;
  }

  test('it runs, shows its pictures and keeps its settings, and asks for nothing', async ({ page }) => {
    const requests = [];
    page.on(
      'request',
      (request) => /^(data|about):|builder\.html/.test(request.url()) || requests.push(request.url()),
    );
    await openFromDisk(page, '#preset=product-row');
    await type(page, 'Items in view: desktop', '4');
    await page.reload();
    await expect(inView(page)).toHaveCount(4);
    for (const picture of [page.locator('#presets img').first(), inView(page).locator('img').first()])
      await expect(picture).not.toHaveJSProperty('naturalWidth', 0);
    await page.getByRole('link', { name: 'Freighter grid finder' }).click();
    await expect(page.locator('#finder-help')).toContainText('drag it there');
    expect(requests).toEqual([]);
  });

  test('it gives the scripts, the plugin and a sample page that works', async ({ page, browserName }) => {
    test.skip(browserName !== 'chromium', 'Firefox’s driver does not report downloads.');
    await openFromDisk(page, '#preset=product-row');
    const expectDownload = async (link, name) => {
      const file = await download(page, 'link', link);
      expect(file.endsWith(name) && readFileSync(file).equals(readFileSync(`dist/${name}`)), name).toBe(true);
    };
    await expectDownload('Download the WordPress plugin', 'freighter-wordpress.zip');
    await expectDownload('Download the folder', 'freighter.zip');
    for (const name of readdirSync('dist/freighter'))
      expect(readFileSync('dist/freighter.zip').includes(readFileSync(`dist/freighter/${name}`)), name).toBe(
        true,
      );
    await choose(page, 'One file');
    await expectDownload('Download the script', 'freighter.min.js');
    await choose(page, 'The lite file');
    await expectDownload('Download the lite script', 'freighter.lite.min.js');

    await page.goto(String(pathToFileURL(await download(page, 'button', 'Download a sample page'))));
    await expect(page.locator('[data-freighter-visible] img')).toHaveCount(3);
    await expect(page.locator('img').first()).not.toHaveJSProperty('naturalWidth', 0);
  });
});

test('the preview responds at each width, and to a change', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  for (const [device, count] of Object.entries({ Phone: 2, Tablet: 3, Desktop: 5 })) {
    await choose(page, device);
    await expect(inView(page)).toHaveCount(count);
  }
  await type(page, 'Items in view: desktop', '4');
  await expect(inView(page)).toHaveCount(4);
});

test('each option for shops has a control that reaches the preview', async ({ page, site }) => {
  await openBuilder(page, site);
  await choose(page, 'Product row');
  const state = () =>
    preview(page)
      .locator('[data-freighter]')
      .evaluate((container) => ({ ...Freighter.get(container).getCarouselState(), carouselItems: [] }));
  for (const [title, key] of [
    ['Keep the current item in the middle', 'center'],
    ['Height follows the items in view', 'adaptiveHeight'],
    ['Free scrolling', 'freeScroll'],
    ['Scrollbar', 'scrollbar'],
  ]) {
    await field(page, title).check();
    await expect(async () => expect((await state())[key], title).toBe(true)).toPass();
    await field(page, title).uncheck();
  }
  await type(page, 'Items in view: desktop', '2,5');
  await expect(inView(page)).toHaveCount(2);
  await type(page, 'Items in view: desktop', '2');
  await type(page, 'Rows', '2');
  await expect(inView(page)).toHaveCount(4);
  await field(page, 'Play automatically').check();
  await type(page, 'Wait on the first item', '8');
  await expect(preview(page).locator('[data-freighter-interval="8s"]')).toHaveCount(1);
  await field(page, 'Carousel on: desktop').uncheck();
  await expect(inView(page)).toHaveCount(0);
  await expect(page.locator('#preview-notes')).toBeEmpty();
});

test('only what differs from the defaults is written, and tidily', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=testimonials');
  await field(page, 'Dots').uncheck();
  await field(page, 'Fade').uncheck();
  await field(page, 'At the ends').selectOption('none');
  await type(page, 'Time for a move', '0.5s');
  await type(page, 'Items in view: phone', '01');
  await type(page, 'Labels', 'next: Next');
  expect(await writtenOptions(page)).toBeNull();

  await type(page, 'Item width', '10rem');
  await expect(field(page, 'How items are sized')).toHaveValue('none');
  expect(await writtenOptions(page)).toEqual(['data-item-width="160"']);
  await field(page, 'How items are sized').selectOption('stretch');
  expect(await writtenOptions(page)).toEqual(['data-resize="stretch"', 'data-item-width="160"']);

  await page.getByRole('button', { name: 'Reset' }).click();
  expect(await writtenOptions(page)).toEqual(['data-wrap="loop"', 'data-dots', 'data-fade']);
});

test('a value that cannot go in a class is pointed out', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  await choose(page, 'Classes');
  await type(page, 'Labels', 'next: On');
  await expect(page.locator('#code-notes')).toContainText('“next: On” cannot go in a class');
  await type(page, 'Labels', '');
  await expect(page.locator('#code-notes')).toBeEmpty();
  await expect(field(page, 'Classes for your block')).toContainText(
    'freighter--num-items-visible-3-from-tablet',
  );
  expect(await writtenOptions(page)).toBeNull();
});

test('a bad value gets a message, and the last good one stays', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  await choose(page, 'Site-wide rule');
  const before = await code(page);
  for (const [name, text, message] of [
    ['Items in view: phone', 'lots', /“lots” is not valid. Use a number/],
    ['Items in view: tablet', '1 600:2', /“1 600:2 ?” is not valid. Use a number/],
    ['Time for a move', '1,500', /“1,500” is not valid. Use a number of seconds/],
    ['Item selector', 'li[', /Use a valid CSS selector/],
    ['Labels', 'x'.repeat(501), /too long/],
    ['Your block', 'a{}', /Use a class name/],
  ]) {
    await type(page, name, text);
    await expect(field(page, name)).toHaveAttribute('aria-invalid', 'true');
    await expect(field(page, name)).toHaveAccessibleDescription(message);
  }
  expect(await code(page)).toBe(before);
  await type(page, 'Items in view: phone', '3');
  await expect(field(page, 'Items in view: phone')).not.toHaveAttribute('aria-invalid');
});

test('Freighter’s warnings show under the preview', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=logo-strip');
  await field(page, 'Fade').check();
  await expect(page.locator('#preview-notes')).toContainText('“Fade” cannot be combined with “Drift speed”');
  await field(page, 'Fade').uncheck();
  await expect(page.locator('#preview-notes')).toBeEmpty();
});

test('a warning about the carousel itself reads as a sentence', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  await field(page, 'At the ends').selectOption('wrap-smart');
  await type(page, 'Items in view: desktop', '20');
  await expect(page.locator('#preview-notes')).toHaveText(
    /^The carousel has fewer items than fit in view, so “Loop, and always restart at the first” acts as “Loop endlessly”/,
  );
});

test('only a sample with pictures says that they must be replaced', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  await expect(page.locator('#snippets')).toContainText('does not have the sample’s pictures');
  await choose(page, 'Testimonials');
  await expect(page.locator('#snippets')).toContainText('Swap the sample’s words');
  await expect(page.locator('#snippets')).not.toContainText('pictures');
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
    await expect(page.getByRole('radio', { name: OWN_GRID })).toBeChecked();
    await expect(inView(page).first()).toContainText('Coral mug');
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
  await type(page, 'Items in view: phone', text);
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
  // A request made later has arrived, so anything asked for before would have too.
  await page.evaluate(() => fetch('/demo/icon.svg'));
  expect(site.requests.filter((path) => path.includes('unwanted'))).toEqual([]);
});

test('it works from the keyboard, through to the clipboard', async ({ page, site, context, browserName }) => {
  test.skip(browserName !== 'chromium', 'Only Chromium lets a test read the clipboard.');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await site.visit('/demo/builder/');
  async function tabTo(target) {
    for (let presses = 0; presses < 60 && !(await target.and(page.locator(':focus')).count()); presses++)
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  }
  await page.getByRole('radio', { name: 'Hero banner' }).press('ArrowRight');
  await tabTo(page.locator('summary', { hasText: 'Layout' }));
  for (const key of ['Enter', 'Tab', '2']) await page.keyboard.press(key);
  await tabTo(page.locator('#snippets button').last());
  await page.keyboard.press('Enter');
  await expect(page.locator(':focus')).toHaveText('Copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/product-row[^]*data-rows="2"/);
});

for (const width of [375, 1280]) {
  test(`it fits ${width} px with no axe violation, messages included`, async ({ page, site }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    await openBuilder(page, site, '#load=more.html');
    await choose(page, 'Classes');
    await type(page, 'Items in view: phone', 'lots');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await site.expectAccessible('html');
  });
}
