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

const ADDRESS = 'Its address on your site';
const FINDERS_RULE = '<template data-freighter-for="#team .row" data-resize="page"></template>';

test('a value that goes wrong as it is typed is refused whole', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row&block=shelf');
  const before = await code(page);
  for (const [name, text] of [
    ['Item height', '100%'],
    ['Items in view: phone', '2000'],
    ['Your block', 'ab{'],
    [ADDRESS, 'C:\\js'],
  ]) {
    await field(page, name).selectText();
    await field(page, name).pressSequentially(text);
    await field(page, name).press('Tab');
    await expect(field(page, name)).toHaveAccessibleDescription(/Nothing was changed/);
    expect(await code(page), text).toBe(before);
  }
});

test('units in words, a block’s markup and a script’s address are understood', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=hero-banner&form=rule');
  for (const [name, typed, written] of [
    ['Wait between moves', '3 seconds', 'interval="3s"'],
    ['Wait between moves', '2 min', 'interval="120s"'],
    ['Space between items', '12 pixels', 'spacing="12"'],
    ['Your block', 'class="products"', 'for=".products"'],
    ['Your block', 'row products', 'for=".row.products"'],
    ['Your block', '<ul class=“team md:grid”>', 'for=".team.md\\:grid"'],
    ['Your block', 'id="offers"', 'for="#offers"'],
    [ADDRESS, 'www.example.com/js/freighter/', 'src="https://www.example.com/js/freighter/freighter.js"'],
    [ADDRESS, '/home/me/public_html/assets', 'src="/assets/freighter/freighter.js"'],
    [ADDRESS, '<script defer src="/js/freighter.min.js?v=2"></script>', 'src="/js/freighter.min.js?v=2"'],
  ]) {
    await type(page, name, typed);
    expect(await code(page), typed).toContain(written);
  }
  await expect(page.getByRole('link', { name: 'Download the script' })).toBeVisible();

  for (const [typed, message] of [
    ['"C:\\Users\\me\\freighter.js"', /on your computer/],
    ['Downloads\\freighter.js', /on your computer/],
    ['/files/freighter.zip', /Unpack it/],
    ['javascript:void 0', /not the address of a script/],
  ]) {
    await type(page, ADDRESS, typed);
    await expect(field(page, ADDRESS)).toHaveAccessibleDescription(message);
    expect(await code(page)).toContain('src="/js/freighter.min.js?v=2"');
  }
});

test('a time that looks like milliseconds is pointed out', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=hero-banner');
  const wait = field(page, 'Wait between moves');
  await type(page, 'Wait between moves', '3000');
  await expect(wait).toHaveAccessibleDescription(/about 50 minutes.*type 3\.$/);
  await type(page, 'Wait between moves', '3');
  await expect(wait).toHaveAccessibleDescription('');
});

test('values are spelled as the guide teaches them', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=hero-banner&transition-duration=250+tablet:1500');
  expect(await writtenOptions(page)).toEqual(
    expect.arrayContaining([
      'data-wrap="loop"',
      'data-auto-scroll-interval="5s"',
      'data-transition-duration="0.25s tablet:1.5s"',
    ]),
  );
  await choose(page, 'Classes');
  const classes = await field(page, 'Classes for your block').textContent();
  expect(classes.split(' ')).toEqual(
    expect.arrayContaining(['freighter--wrap-loop', 'freighter--auto-scroll-interval-5s']),
  );
  await site.open(`<div id="c" class="${classes}">${items(4)}</div>`);
  await site.sees('1');
  expect(
    await page
      .locator('#c')
      .evaluate((container) => Freighter.get(container).getCarouselState().transitionDuration),
  ).toBe(1500);
});

test('a rule for one page is kept out of the header, in a link too', async ({ page, site }) => {
  await openBuilder(page, site);
  const header = field(page, 'Once, in your site’s header code');
  for (const [typed, isForOnePage] of [
    ['.container > .row', true],
    ['#news div:nth-of-type(2)', true],
    ['my-gallery', false],
    ['body.home .row:nth-of-type(2)', false],
    ['.row:has(> * > .team-item)', false],
    [`<!-- This page only: on other pages this rule may change other blocks. --> ${FINDERS_RULE}`, true],
  ]) {
    await type(page, 'Your block', typed);
    expect((await header.textContent()).includes('template'), typed).toBe(!isForOnePage);
  }
  await page.reload();
  await expect(page.locator('#code-notes')).toContainText('Keep this rule out of your site’s header');
  await expect(field(page, 'In the one page that has this block')).toContainText(
    /<!-- This page only[^]*#team .row/,
  );
});

test('a pasted rule keeps its options, and those that were set before', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=photo-gallery&form=rule');
  await type(page, 'Your block', FINDERS_RULE);
  expect(await writtenOptions(page)).toEqual(
    expect.arrayContaining(['data-resize="page"', 'data-num-items-visible="1"', 'data-lightbox']),
  );
  await choose(page, 'Product row');
  expect(await writtenOptions(page)).toContain('data-resize="page"');

  await openBuilder(page, site, '#preset=my-grid&dots=true');
  await type(
    page,
    'Your block',
    '<template data-freighter-for=".logos" data-wrap="loop" data-num-items-visible="1 tablet:3"></template>',
  );
  const taken = ['data-wrap="loop"', 'data-num-items-visible="1 tablet:3"', 'data-dots'];
  expect(await writtenOptions(page)).toEqual(taken);
  await expect(field(page, 'Items in view: tablet')).toHaveValue('3');
  await type(page, 'Your block', '<template data-freighter-for=".other" data-peek="wide"></template>');
  await expect(field(page, 'Your block')).toHaveAccessibleDescription(/data-peek="wide" is not valid/);
  expect(await code(page)).toContain('".logos"');
});

test('no work is lost to another preset, to Reset or to a reload', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=product-row');
  await type(page, 'Space between items', '40');
  await choose(page, 'Classes');
  await choose(page, 'One file');
  await type(page, ADDRESS, '/files/');
  const work = await code(page);

  await choose(page, 'Logo strip');
  await page.reload();
  await choose(page, 'Product row');
  expect(await code(page)).toBe(work);
  await site.press('Reset');
  await expect(field(page, 'Space between items')).toHaveValue('16');
  await site.press('Undo');
  expect(await code(page)).toBe(work);
  await site.press('Undo');
  await expect(page.getByRole('radio', { name: 'Logo strip' })).toBeChecked();
  await expect(site.button('Undo')).toBeDisabled();
});

test('a control that others leave with nothing to do says so, and shows what is in force', async ({
  page,
  site,
}) => {
  await openBuilder(page, site, '#preset=product-row');
  await expect(field(page, 'Items per step')).toBeDisabled();
  await expect(field(page, 'Items per step')).toHaveAccessibleDescription(/“Move a page at a time” is on/);
  await field(page, 'Move a page at a time').uncheck();
  await expect(field(page, 'Items per step')).toBeEnabled();

  await choose(page, 'Logo strip');
  await expect(field(page, 'Play automatically')).toBeChecked();
  await expect(field(page, 'At the ends')).toHaveValue('wrap-simple');
  await expect(field(page, 'Items in view: phone')).toHaveAccessibleDescription(/keep their own widths/);
  await type(page, 'Drift speed', '0');
  await expect(field(page, 'Play automatically')).not.toBeChecked();

  await field(page, 'Look of the dots').selectOption('bars');
  await expect(field(page, 'Dots')).toBeChecked();
  await field(page, 'Effect').selectOption('coverflow');
  await expect(field(page, 'Keep the current item in the middle')).toBeChecked();
});

test('the gallery’s thumbnails and lightbox work on a block of one’s own, in each form', async ({
  page,
  site,
}) => {
  await openBuilder(page, site, '#preset=photo-gallery&block=%23photos+div');
  const pasted = [];
  for (const form of ['Site-wide rule', 'Classes', 'Attributes']) {
    await choose(page, form);
    const [head, addition = ''] = await page.locator('pre').allTextContents();
    pasted.push([head, form === 'Classes' ? `class="${addition}"` : addition]);
  }
  uploadFolder(site);
  const pictures = ['fjord', 'dunes', 'island'].map(
    (name) => `<img src="/demo/pictures/${name}.svg" alt="${name}">`,
  );
  for (const [head, addition] of pasted) {
    await site.open(`<section id="photos"><div ${addition}>${pictures.join('')}</div></section>`, { head });
    await page.locator('[part~=freighter-dot]:has(img)').last().click();
    await page.locator('[alt=island][data-freighter-current]').click();
    await expect(page.getByRole('dialog')).toBeVisible();
  }
});

test('a hero can be read before its pictures are replaced', async ({ page, site }) => {
  await openBuilder(page, site, '#preset=hero-banner');
  const [head, body] = await page.locator('pre').allTextContents();
  uploadFolder(site);
  await site.open(body, { head });
  await expect(page.locator('[data-freighter-current]')).toHaveCSS('background-color', 'rgb(16, 27, 54)');
  await expect(page.locator('h2').first()).toHaveCSS('color', 'rgb(255, 255, 255)');
});

test('where the carousel is off, each sample lays itself out', async ({ page, site }) => {
  await openBuilder(page, site);
  for (const [preset, columns] of Object.entries({
    'hero-banner': 1,
    'product-row': 4,
    'logo-strip': 6,
    testimonials: 1,
    'photo-gallery': 3,
  })) {
    await page.evaluate((hash) => (location.hash = hash), `preset=${preset}&carousel=false`);
    await expect(inView(page)).toHaveCount(0);
    const firstRow = () =>
      preview(page)
        .locator(`.${preset} > *`)
        .evaluateAll((all) => {
          const [first, ...others] = all.map((item) => item.getBoundingClientRect());
          const level = others.filter(({ top }) => top < first.bottom);
          const gap = level.length ? level[0].left - first.right : others[0].top - first.bottom;
          return [level.length + 1, gap >= 12 && first.height < 400];
        });
    await expect.poll(firstRow, { message: preset }).toEqual([columns, true]);
  }
});

test('a gallery of one’s own linked pictures fills its row, and does not spill out of it', async ({
  page,
  site,
}) => {
  await openBuilder(page, site, '#preset=photo-gallery&form=rule');
  await type(page, 'Your block', 'mine');
  const [head] = await page.locator('pre').allTextContents();
  uploadFolder(site);
  const picture =
    '<a href="/demo/pictures/fjord.svg"><img src="/demo/pictures/fjord.svg" alt="Fjord" width="200"></a>';
  await site.open(`<div class="mine">${picture.repeat(4)}</div>`, { head });
  await expect(page.locator('[part~=freighter-dot]')).toHaveCount(4);
  const [shown, item] = await Promise.all(
    ['[data-freighter-current] img', '[data-freighter-current]'].map((each) =>
      page.locator(each).boundingBox(),
    ),
  );
  expect([shown.width, shown.height <= item.height]).toEqual([item.width, true]);
});
