import { expect, test, useBeside } from './test.ts';

useBeside('elementor');

const element = (elType, settings, elements = [], widgetType?) => ({
  id: crypto.randomUUID().slice(0, 7),
  elType,
  widgetType,
  settings,
  elements,
});

const cards = (wp) =>
  wp.pictures
    .slice(0, 6)
    .map((image, index) =>
      element('container', {}, [
        element('widget', { image }, [], 'image'),
        element('widget', { title: `Crate ${index + 1}` }, [], 'heading'),
      ]),
    );

const publish = (wp, elements) =>
  wp.php(
    `wp_set_current_user(1);
     return wp_insert_post(wp_slash(['post_type' => 'page', 'post_title' => 'The fleet', 'post_status' => 'publish', 'meta_input' => [
       '_elementor_edit_mode' => 'builder', '_elementor_template_type' => 'wp-page', '_elementor_data' => json_encode($input),
     ]]));`,
    elements,
  );

/** Opens a page in Elementor, selects its element of that name, does something in the panel, and publishes. */
async function edit(wp, page, id, name, act) {
  await wp.logIn('admin');
  await wp.admin(`post.php?post=${id}&action=elementor`);
  await page.frameLocator('#elementor-preview-iframe').getByText('Crate 6').waitFor();
  await page.locator('#elementor-navigator').getByText(name, { exact: true }).first().click();
  await act();
  const saved = page.waitForResponse((reply) => reply.request().postData()?.includes('save_builder'));
  await wp.button('Publish').click();
  expect((await saved).ok()).toBe(true);
}

async function expectToMove(wp, id) {
  await wp.visit(id);
  await wp.sees('1 2');
  await wp.button('Next').click();
  await wp.sees('2 3');
}

test('a Container has the switch and the settings in its panel', async ({ wp, page }) => {
  const id = publish(wp, [element('container', { flex_direction: 'row' }, cards(wp))]);
  await edit(wp, page, id, 'Container', async () => {
    await wp.button('Carousel').click();
    for (const key of ['on', 'dots'])
      await page.locator(`.elementor-control-freighter_${key} .elementor-switch`).click();
    await page.getByLabel('Items in view: Desktop').fill('2');
  });
  // The second time, it comes from Elementor's cache.
  await expectToMove(wp, id);
  await expectToMove(wp, id);
  await expect(wp.button('Go to page 5')).toBeVisible();
});

test('so has a Flexbox', async ({ wp, page }) => {
  const hasAtomic = wp.php(
    `return Elementor\\Plugin::$instance->experiments->is_feature_active('e_atomic_elements');`,
  );
  test.skip(!hasAtomic, 'This Elementor has no atomic elements');
  const id = publish(wp, [element('e-flexbox', {}, cards(wp))]);
  await edit(wp, page, id, 'Flexbox', async () => {
    await page.getByRole('tab', { name: 'General' }).click();
    await wp.button('Carousel section').click();
    await page.getByRole('tabpanel').getByRole('checkbox').first().check();
    await page.getByRole('tabpanel').getByPlaceholder('Auto').nth(2).fill('2,5');
  });
  await expectToMove(wp, id);
});

test('a value that its field does not allow counts as the default', async ({ wp }) => {
  const settings = {
    freighter_on: 'yes',
    freighter_desktop: 2,
    freighter_tablet: '"><b>',
    freighter_movement: ['x'],
  };
  await expectToMove(wp, publish(wp, [element('container', settings, cards(wp))]));
});
