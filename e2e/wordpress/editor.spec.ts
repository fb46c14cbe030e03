import { BLOCKS, gallery, group, on, paragraph, query } from './blocks.ts';
import { openEditor, storedIn } from './editor.ts';
import { RELEASED, UNREADABLE } from './fixture.ts';
import { KEEPS_METADATA, expect, test } from './test.ts';

const SWITCH = 'Show as carousel';
/** A block that is newly switched on shows a phone a slice of the next item. */
const NEWLY_ON = on({ phone: 1.2 }).freighter;
const withoutComments = (content) => content.replace(/<!--.*?-->/g, '');

for (const [user, theme] of [
  ['admin', 'block'],
  ['author', 'classic'],
]) {
  test.describe(`as ${user}, on a ${theme} theme`, () => {
    test.use({ theme });

    test('one switch makes each of the five blocks a carousel, and without the plugin each is valid and plain, and keeps its settings', async ({
      wp,
      page,
    }) => {
      const blocks = BLOCKS.map(({ markup }) => markup({}, wp.pictures));
      const id = wp.publish([...blocks, paragraph('Landfall')].join('\n\n'), user);
      await wp.logIn(user);
      const editor = await openEditor(wp, page, id);

      await editor.select(BLOCKS.length);
      await expect(editor.panel).toHaveCount(0);
      await editor.canvas.getByText('Landfall').fill('Landfall at last');
      await editor.save();
      const plain = wp.contentOf(id);
      expect(plain).not.toContain('freighter');

      for (const index of BLOCKS.keys()) {
        await editor.select(index);
        await editor.tool('Carousel').click();
        await expect(editor.marks).toHaveCount(index + 1);
      }
      const badge = await editor.marks.first().evaluate((mark) => getComputedStyle(mark, '::before').content);
      expect(badge).toBe('"Carousel"');
      await editor.canvas.getByText('Crate 5').click();
      await page.keyboard.press('End');
      await page.keyboard.type(' is open');
      await editor.save();
      expect(storedIn(wp, id)).toEqual([...BLOCKS.map(() => NEWLY_ON), null]);
      expect(withoutComments(wp.contentOf(id))).toBe(withoutComments(plain).replace('Crate 5', '$& is open'));

      await wp.visit(id);
      for (const { root } of BLOCKS)
        await expect(page.locator(`.entry-content > ${root} [data-freighter-visible]`).first()).toBeVisible();

      wp.php(`deactivate_plugins('freighter/freighter.php');`);
      expect(await wp.source(id)).not.toMatch(/data-freighter|freighter\.js/);
      await openEditor(wp, page, id);
      expect(await editor.invalidBlocks()).toEqual([]);
      await editor.canvas.getByText('Landfall').fill('Landfall again');
      await editor.save();
      wp.php(`activate_plugin('freighter/freighter.php');`);
      if (KEEPS_METADATA) expect((await wp.source(id)).match(/ data-freighter="on"/g)).toHaveLength(5);
    });
  });
}

test('every setting is stored in the released format', async ({ wp, page }) => {
  const id = wp.publish(gallery(wp.pictures), 'author');
  await wp.logIn('author');
  const editor = await openEditor(wp, page, id);
  await editor.select(0);
  await expect(editor.control('Loop')).toHaveCount(0);
  for (const label of [SWITCH, 'Loop', 'Autoplay', 'Dots', 'Lightbox']) await editor.control(label).check();
  await editor.control('Arrows').uncheck();
  await expect(editor.control('Seconds between moves')).toHaveValue('5');
  await editor.control('Seconds between moves').clear();
  await page.keyboard.type('2,5');
  await editor.control('Phone').fill('1');
  await editor.control('Tablet').fill('2');
  await editor.control('Desktop').fill('4');
  await editor.control('Phones only').check();
  await expect(editor.control('Desktop')).toHaveCount(0);
  await editor.save();
  expect(storedIn(wp, id)).toEqual([RELEASED.blocks['every setting'].stored]);
});

test('a click on a gallery’s picture leads to the switch, and the panel says why nothing would move', async ({
  wp,
  page,
}) => {
  await wp.logIn('admin');
  const threePosts = query(on()).replace('"perPage":6', '"perPage":3');
  const inheriting = query(on()).replace('"inherit":false', '"inherit":true');
  const editor = await openEditor(wp, page, wp.publish(gallery(wp.pictures) + threePosts + inheriting));
  await editor.canvas.locator('.wp-block-image').nth(1).click();
  await editor.tool('Carousel').click();
  await expect(editor.marks.first()).toHaveAttribute('data-type', 'core/gallery');
  await editor.tool('Carousel settings').click();
  await expect(editor.control('Phone')).toHaveValue('1.2');
  await expect(editor.panel).not.toContainText('nothing moves');
  await page.keyboard.press('Escape');

  await editor.select(1);
  await editor.canvas.getByText('Voyage 3').first().waitFor();
  await expect(editor.panel).toContainText(
    'nothing moves there. Raise “Items per page”, or make Desktop less than 3.',
  );
  await editor.control('Desktop').fill('2');
  await expect(editor.panel).not.toContainText('nothing moves');
  await editor.select(2);
  await expect(editor.panel).toContainText('lists only the page itself');
});

test('a number out of range is explained and not stored, and switching off loses nothing', async ({
  wp,
  page,
}) => {
  const id = wp.publish([group(on({ desktop: 3 })), group()].join('\n\n'));
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, id);
  await editor.select(0);
  await editor.control('Desktop').clear();
  await page.keyboard.type('2000');
  await expect(editor.panel.getByRole('alert')).toHaveText('Use a number from 1 to 1000.');
  await page.keyboard.press('Tab');
  await expect(editor.control('Desktop')).toHaveValue('3');

  await editor.control(SWITCH).uncheck();
  await editor.select(1);
  await editor.control(SWITCH).check();
  await editor.control(SWITCH).uncheck();
  await expect(editor.marks).toHaveCount(0);
  await editor.save();
  expect(storedIn(wp, id)).toEqual([{ version: 1, desktop: 3 }, null]);
  expect(wp.contentOf(id).match(/metadata/g)).toHaveLength(1);
});

test('what the first release stored opens in the panel, and survives an edit', async ({ wp, page }) => {
  const stored = Object.values(RELEASED.blocks).map((each) => each.stored);
  const id = wp.publish(stored.map((freighter) => group({ freighter })).join('\n\n'));
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, id);
  await expect(editor.marks).toHaveCount(stored.filter((each) => each.on).length);
  for (const [index, settings] of stored.entries()) {
    await editor.select(index);
    await editor.control(SWITCH).check();
    await expect(editor.control('Phone')).toHaveValue(String(settings.phone ?? ''));
    await editor.control('Dots').setChecked(!settings.dots);
  }
  await editor.save();
  const expected = stored.map((each) => ({ ...each, on: true, dots: each.dots ? undefined : true }));
  expect(storedIn(wp, id)).toEqual(expected);
  expect(storedIn(wp, id, 'metadata')).toEqual(expected.map((freighter) => ({ freighter })));
});

test('settings that cannot be read are said to be so, and are kept until the switch is pressed', async ({
  wp,
  page,
}) => {
  const unreadable = Object.values(UNREADABLE);
  const id = wp.publish(unreadable.map((freighter) => group({ freighter })).join('\n\n'));
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, id);
  await editor.select(0);
  await expect(editor.panel).toContainText('need a newer Freighter');
  await editor.select(1);
  await expect(editor.panel).toContainText('are damaged');
  await expect(editor.marks).toHaveCount(0);
  await editor.control(SWITCH).check();
  await expect(editor.panel).not.toContainText('are damaged');
  await editor.save();
  expect(storedIn(wp, id).slice(0, 3)).toEqual([unreadable[0], NEWLY_ON, unreadable[2]]);
});

test('a Query Loop keeps its settings when its design is replaced', async ({ wp, page }) => {
  const id = wp.publish(query(on({ dots: true, desktop: 2 })));
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, id);
  await editor.select(0);
  await editor.tool(/^(Replace|Change design)$/).click();
  await page.getByRole('option', { name: 'Small image and title' }).click();
  await expect(
    editor.canvas.locator('[data-freighter-mark] [data-type="core/columns"]').first(),
  ).toBeVisible();
  await editor.save();
  expect(storedIn(wp, id)).toEqual([on({ dots: true, desktop: 2 }).freighter]);
});

test('settings that outlasted an edit with the plugin off open in the panel, and can be switched off', async ({
  wp,
  page,
}) => {
  const id = wp.publish(group({ metadata: { name: 'Cargo', ...on({ phone: 1.2 }) } }));
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, id);
  await editor.select(0);
  await expect(editor.control('Phone')).toHaveValue('1.2');
  expect(await editor.isChanged()).toBe(false);
  await editor.control(SWITCH).uncheck();
  await editor.save();
  expect(wp.contentOf(id)).toMatch(/^<!-- wp:group {"metadata":{"name":"Cargo"}} -->/);
});

test('the panel takes a translation', async ({ wp, page }) => {
  wp.php(
    `wp_mkdir_p($folder = WP_LANG_DIR . '/plugins');
     $catalogue = new MO();
     $catalogue->add_entry(['singular' => 'Show as carousel', 'translations' => ['Als Karussell zeigen']]);
     $catalogue->export_to_file("$folder/freighter-de_DE.mo");
     file_put_contents("$folder/freighter-de_DE-" . md5('assets/editor.js') . '.json', json_encode($input));
     update_user_meta(wp_update_user(['ID' => wp_create_user('german', $input['password']), 'role' => 'editor']), 'locale', 'de_DE');
     update_user_meta(username_exists('german'), 'wp_persisted_preferences', get_user_meta(1, 'wp_persisted_preferences', true));`,
    { password: wp.password, locale_data: { messages: { '': {}, Carousel: ['Karussell'] } } },
  );
  await wp.logIn('german');
  const editor = await openEditor(wp, page, wp.publish(group()));
  await editor.select(0);
  await editor.control('Als Karussell zeigen').check();
  await expect(editor.marks).toHaveAttribute('data-freighter-mark', 'Karussell');
});
