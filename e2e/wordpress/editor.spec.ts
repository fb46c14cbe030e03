import { BLOCKS, gallery, group, on, paragraph } from './blocks.ts';
import { openEditor, storedIn } from './editor.ts';
import { RELEASED, UNREADABLE } from './fixture.ts';
import { expect, test } from './test.ts';

const SWITCH = 'Show as carousel';
const withoutComments = (content) => content.replace(/<!--.*?-->/g, '');

for (const [user, theme] of [
  ['admin', 'block'],
  ['author', 'classic'],
]) {
  test.describe(`as ${user}, on a ${theme} theme`, () => {
    test.use({ theme });

    test('one switch makes each of the five blocks a carousel, and without the plugin each is valid and plain', async ({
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
        await editor.control(SWITCH).check();
        await expect(editor.marks).toHaveCount(index + 1);
      }
      const badge = await editor.marks.first().evaluate((mark) => getComputedStyle(mark, '::before').content);
      expect(badge).toBe('"Carousel"');
      await editor.canvas.getByText('Crate 5').click();
      await page.keyboard.press('End');
      await page.keyboard.type(' is open');
      await editor.save();
      expect(storedIn(wp, id)).toEqual([...BLOCKS.map(() => on().freighter), null]);
      expect(withoutComments(wp.contentOf(id))).toBe(withoutComments(plain).replace('Crate 5', '$& is open'));

      await wp.visit(id);
      for (const { root } of BLOCKS)
        await expect(page.locator(`.entry-content > ${root} [data-freighter-visible]`).first()).toBeVisible();

      wp.php(`deactivate_plugins('freighter/freighter.php');`);
      expect(await wp.source(id)).not.toMatch(/data-freighter|freighter\.min/);
      await openEditor(wp, page, id);
      const invalid = await page.evaluate(() => {
        const { getClientIdsWithDescendants, isBlockValid } = window.wp.data.select('core/block-editor');
        return getClientIdsWithDescendants().filter((block) => !isBlockValid(block));
      });
      expect(invalid).toEqual([]);
    });

    test('every setting is stored in the released format', async ({ wp, page }) => {
      const id = wp.publish(gallery(wp.pictures), user);
      await wp.logIn(user);
      const editor = await openEditor(wp, page, id);
      await editor.select(0);
      await expect(editor.control('Loop')).toHaveCount(0);
      for (const label of [SWITCH, 'Loop', 'Autoplay', 'Dots', 'Lightbox'])
        await editor.control(label).check();
      await editor.control('Arrows').uncheck();
      await expect(editor.control('Seconds between moves')).toHaveValue('5');
      await editor.control('Seconds between moves').clear();
      await page.keyboard.type('2.5');
      await editor.control('Phone').fill('1');
      await editor.control('Tablet').fill('2');
      await editor.control('Desktop').fill('4');
      await editor.control('Phones only').check();
      await expect(editor.control('Desktop')).toHaveCount(0);
      await editor.save();
      expect(storedIn(wp, id)).toEqual([RELEASED.blocks['every setting'].stored]);
    });
  });
}

test('a click on a gallery’s picture leads to the gallery’s panel', async ({ wp, page }) => {
  await wp.logIn('admin');
  const editor = await openEditor(wp, page, wp.publish(gallery(wp.pictures)));
  await editor.canvas.getByAltText('Boat 2').click();
  await wp.button('Go to the Gallery block').click();
  await editor.control(SWITCH).check();
  await expect(editor.marks).toHaveAttribute('data-type', 'core/gallery');
});

test('a number out of range is explained and not stored, and switching off loses nothing', async ({
  wp,
  page,
}) => {
  const id = wp.publish([group(on({ desktop: 3 })), group(on())].join('\n\n'));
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
  await editor.control(SWITCH).uncheck();
  await expect(editor.marks).toHaveCount(0);
  await editor.save();
  expect(storedIn(wp, id)).toEqual([{ version: 1, desktop: 3 }, null]);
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
  expect(storedIn(wp, id)).toEqual(
    stored.map((each) => ({ ...each, on: true, dots: each.dots ? undefined : true })),
  );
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
  expect(storedIn(wp, id).slice(0, 3)).toEqual([unreadable[0], on().freighter, unreadable[2]]);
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
