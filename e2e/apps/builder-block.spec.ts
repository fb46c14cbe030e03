import { expect, test } from '../support/test.ts';
import {
  choose,
  code,
  field,
  openBuilder,
  preview,
  type,
  uploadFolder,
  writtenOptions,
} from './builder-helpers.ts';

const rule = (selector, options = '') =>
  `<template data-freighter-for="${selector}" data-resize="page" ${options}></template>`;

test('a block stays out of another design’s sample, and takes its options with it when it goes', async ({
  page,
  site,
}) => {
  await openBuilder(page, site, '#preset=hero-banner');
  const hero = await code(page);
  const sample = await page.locator('pre').last().textContent();

  await choose(page, 'A grid that my page already has');
  await type(page, 'Your block', rule('.shelf'));
  await choose(page, 'Hero banner');
  for (const form of ['Site-wide rule', 'Classes']) {
    await choose(page, form);
    expect(await code(page), form).not.toContain('<style>');
  }
  await choose(page, 'Attributes');
  await page.reload();
  expect(await page.locator('pre').last().textContent()).toBe(sample);
  await expect(field(page, 'Attributes for your block’s opening tag')).toContainText('data-resize="page"');
  await expect(page.locator('#code-notes')).toContainText('made to fit “.shelf”');

  await choose(page, 'Product row');
  await type(page, 'Your block', '');
  expect(await code(page)).not.toContain('data-resize');
  await choose(page, 'Hero banner');
  expect(await code(page)).toBe(hero);
});

test('emptying the box gives the design back, with the changes that were made to it', async ({
  page,
  site,
}) => {
  await openBuilder(page, site, '#preset=hero-banner&form=rule&item-spacing=7');
  const before = await code(page);
  for (const text of ['shelf', rule('.shelf'), rule('.shelf', 'data-item-spacing="30" data-fade')]) {
    await type(page, 'Your block', text);
    expect(await code(page), text).not.toContain('data-item-height');
    await type(page, 'Your block', '');
    expect(await code(page), text).toBe(before);
  }
});

test('a pasted rule takes nothing from the rule before it', async ({ page, site }) => {
  await openBuilder(page, site);
  for (const [next, options] of [
    [rule('.second', 'data-dots'), ['data-resize="page"', 'data-dots']],
    [rule('.second'), ['data-resize="page"']],
    ['second', ['data-resize="page"']],
  ]) {
    await type(page, 'Your block', rule('.first', 'data-auto-scroll data-num-items-visible="1 tablet:3"'));
    await type(page, 'Items in view: tablet', '2');
    expect(await writtenOptions(page)).toContain('data-auto-scroll');
    await type(page, 'Your block', next);
    expect(await writtenOptions(page), next).toEqual(options);
  }
});

test('it says what it left out of pasted rules', async ({ page, site }) => {
  await openBuilder(page, site);
  const remark = page.locator('#block-remark');
  await type(page, 'Your block', rule('.first') + rule('.second'));
  await expect(remark).toContainText('You pasted 2 rules, and only the first was taken.');
  expect(await code(page)).toContain('for=".first"');

  await type(page, 'Your block', rule('.first', 'data-dotz data-autoplay data-colour="red" data-fade'));
  await expect(remark).toHaveText(
    'data-dotz is not an option, so it was left out. Did you mean data-dots? ' +
      'data-autoplay is not an option, so it was left out. Did you mean data-auto-scroll? ' +
      'data-colour is not an option, so it was left out.',
  );
  expect(await writtenOptions(page)).toEqual(['data-resize="page"', 'data-fade']);

  await type(
    page,
    'Your block',
    '<script src="/freighter.js" data-freighter-for=".first" data-freighter-dots></script>',
  );
  await expect(remark).toBeEmpty();
});

test('a gallery of one’s own shows whole in the preview, and an upright photo leaves no gap', async ({
  page,
  site,
}) => {
  const bottomOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().bottom);
  const THUMBNAIL = '[part~=freighter-dot]';
  await openBuilder(page, site, '#preset=photo-gallery&form=rule');
  await type(page, 'Your block', 'gallery');
  const roomUnderThumbnails = () =>
    preview(page)
      .locator(THUMBNAIL)
      .last()
      .evaluate((last) => innerHeight - last.getBoundingClientRect().bottom);
  await expect.poll(() => bottomOf(preview(page).locator('[data-freighter-current]'))).toBeGreaterThan(800);
  await expect.poll(roomUnderThumbnails).toBeGreaterThanOrEqual(0);

  const [head] = await page.locator('pre').allTextContents();
  uploadFolder(site);
  const photos = [400, 400, 400, 1200, 400, 400].map((height, index) => {
    site.serve(
      `/photo-${index}.svg`,
      `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="${height}"/>`,
    );
    return `<div><img src="/photo-${index}.svg" alt="Photo ${index}"></div>`;
  });
  await page.setViewportSize({ width: 375, height: 800 });
  await site.open(`<div class="gallery">${photos.join('')}</div>`, { head });
  for (const index of [0, 3]) {
    const thumbnail = page.locator(THUMBNAIL).nth(index);
    await thumbnail.click();
    const photo = page.locator(`[data-freighter-current] [alt="Photo ${index}"]`);
    // From the photo's foot to the thumbnails' foot.
    const distance = async () => (await bottomOf(thumbnail)) - (await bottomOf(photo));
    await expect
      .poll(async () => Math.abs((await distance()) - 60), { message: `photo ${index}` })
      .toBeLessThan(30);
  }
});
