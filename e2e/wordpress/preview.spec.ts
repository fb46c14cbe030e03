import { BLOCKS, gallery, groupOf, on, paragraph } from './blocks.ts';
import { openEditor, storedIn } from './editor.ts';
import { expect, test } from './test.ts';

const PREVIEW = 'Preview the carousel';

/** The options and colours that an element was given. */
const optionsOf = (element) => ({
  ...Object.fromEntries(
    [...element.attributes]
      .filter(({ name }) =>
        /^data-freighter-(resize|wrap|auto|button|dots|light|fade|eff|marq|entr|bleed|item-)/.test(name),
      )
      .map(({ name, value }) => [name, value]),
  ),
  color: element.style.getPropertyValue('--freighter-button-color'),
});

test('each block moves in the canvas, the post stays unchanged, and editing goes on afterwards', async ({
  wp,
  page,
}) => {
  const blocks = BLOCKS.map(({ markup }) => markup(on({ desktop: 2 }), wp.pictures));
  const id = wp.publish([paragraph('Cast off'), ...blocks].join('\n\n'));
  // WordPress 7's editor shows an author none of other people's posts.
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, id);
  await editor.canvas.getByText('Cast off').fill('Cast off now');
  await editor.save();
  await editor.canvas.getByText('Voyage 6').nth(1).waitFor();
  const saved = wp.contentOf(id);
  const next = editor.canvas.getByRole('button', { name: 'Next', exact: true });
  const untouchable = editor.canvas.locator('[data-freighter-visible], [data-block][inert]');
  const editorsOwn = await untouchable.count();

  for (const index of BLOCKS.keys()) {
    await editor.select(index + 1);
    await editor.tool(PREVIEW).click();
    await editor.sees('1 2');
    await next.click();
    await editor.sees('2 3');
    await editor.select(index + 1);
    await editor.tool(PREVIEW).click();
    await expect(next).toHaveCount(0);
    await expect(untouchable).toHaveCount(editorsOwn);
  }
  expect(await editor.isChanged()).toBe(false);

  await editor.select(1);
  await editor.tool(PREVIEW).click();
  await editor.canvas.getByText('Crate 5').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' is open');
  await editor.save();
  expect(wp.contentOf(id)).toBe(saved.replace('Crate 5', '$& is open'));
});

test('it follows each setting at once, and gives the carousel what a visitor’s gets', async ({
  wp,
  page,
}) => {
  const id = wp.publish(gallery(wp.pictures, on()), 'author');
  await wp.logIn('author');
  const editor = await openEditor(wp, page, id);
  await editor.select(0);
  await editor.panel.getByRole('button', { name: 'Gallery' }).click();
  await editor.sees('1');
  await editor.panel.getByRole('button', { name: 'Cards' }).click();
  await editor.sees('1 2 3');
  await editor.control('Desktop').fill('4');
  await editor.sees('1 2 3 4');
  await editor.control('Autoplay').check();
  await editor.control('Seconds between moves').fill('900');
  await expect(editor.canvas.getByRole('button', { name: 'Pause' })).toBeVisible();

  await editor.panel.getByRole('button', { name: 'Movement and spacing' }).click();
  await editor.control('Entrance').selectOption('Words rise');
  await editor.control('Run to the edges').check();
  await editor.panel.getByRole('button', { name: 'Looks and colors' }).click();
  await editor.control('Look of the dots').selectOption('Bars');
  const colors = editor.panel.getByRole('group', { name: 'Color of the arrows' });
  await colors.locator('.components-circular-option-picker__option').nth(3).click();
  const { arrowsColor } = await page.evaluate(
    () => window.wp.data.select('core/block-editor').getBlocks()[0].attributes.freighter,
  );
  const previewed = await editor.canvas.locator('[data-freighter-preview]').evaluate(optionsOf);
  expect(previewed).toMatchObject({ 'data-freighter-dots-look': 'bars', color: arrowsColor });

  await page.getByRole('button', { name: /^(View|Preview)$/ }).click();
  await page.getByText('Mobile', { exact: true }).click();
  await editor.sees('1');
  await page.keyboard.press('Escape');
  await editor.save();
  expect(storedIn(wp, id)[0]).toMatchObject({ desktop: 4, bleed: true, entrance: 'rise' });
  await wp.visit(id);
  expect(await page.locator('[data-freighter]').evaluate(optionsOf)).toEqual(previewed);
});

test('a carousel inside the previewed one runs too, and the settings open clear of both', async ({
  wp,
  page,
}) => {
  await wp.logIn('admin');
  const editor = await openEditor(
    wp,
    page,
    wp.publish(groupOf(gallery(wp.pictures, on({ desktop: 2 })), on())),
  );
  await editor.select(0);
  await wp.button('Document Overview').click();
  await editor.tool(PREVIEW).click();
  await editor.sees('1 2');
  await editor.tool('Carousel settings').click();
  await expect(page.locator('.freighter-popover')).toContainText('its settings are used');
  const [carousel, settings] = await Promise.all(
    [editor.canvas.locator('.wp-block-gallery'), page.locator('.freighter-popover')].map((each) =>
      each.boundingBox(),
    ),
  );
  expect(settings.x).toBeGreaterThan(carousel.x + carousel.width);
  // The outer one says that it stands by.
  expect(wp.faults.splice(0)).toEqual([expect.stringContaining('Freighter:')]);
});

test('the patterns are valid carousels, with their settings in reach', async ({ wp, page }) => {
  const id = wp.publish(paragraph('Cast off'), 'author');
  await wp.logIn('author');
  const editor = await openEditor(wp, page, id);
  const inserter = page.getByRole('button', { name: /block inserter$/i }).first();
  await inserter.click();
  await page.getByRole('searchbox').fill('carousel');
  for (const [index, name] of ['Hero', 'Testimonials', 'Logo'].entries()) {
    await page.getByRole('option', { name: `${name} carousel` }).click();
    await expect(editor.marks).toHaveCount(index + 1);
  }
  expect(await editor.invalidBlocks()).toEqual([]);
  await page.getByRole('button', { name: 'Document Overview' }).click();
  await editor.select(2);
  await editor.tool('Carousel settings').click();
  await editor.control('Desktop').fill('2');
  await editor.save();

  await wp.visit(id);
  const carousels = page.locator('[data-freighter]');
  await expect(carousels.nth(0).locator('[data-freighter-visible]')).toHaveCount(1);
  await expect(carousels.nth(1).locator('[data-freighter-visible]')).toHaveCount(2);
  await carousels.nth(2).scrollIntoViewIfNeeded();
  await expect(wp.button('Pause')).toHaveCount(2);
});
