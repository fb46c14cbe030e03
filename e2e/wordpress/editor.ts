import { expect } from './test.ts';

/** Opens a post in the block editor, with the List View showing. A deprecation that is logged is a fault. */
export async function openEditor(wp, page, id) {
  page.on('console', (message) => /is deprecated/.test(message.text()) && wp.faults.push(message.text()));
  await wp.admin(`post.php?post=${id}&action=edit`);
  await page.getByRole('button', { name: 'Document Overview' }).click();
  const rows = page.locator('tr[aria-level="1"] .block-editor-list-view-block-select-button');
  await expect(rows.first()).toBeVisible();
  const frame = page.locator('iframe[name=editor-canvas]');
  const canvas = (await frame.count()) ? frame.contentFrame() : page;
  const panel = page.locator('.freighter-panel').last();
  const tool = (name) =>
    page.getByRole('toolbar', { name: 'Block tools' }).getByRole('button', { name, exact: true });
  return {
    canvas,
    panel,
    tool,
    marks: canvas.locator('[data-freighter-mark]'),
    control: (label) => panel.getByLabel(label, { exact: true }),
    /** Waits until the preview has these items in view. */
    sees: (names) => wp.sees(names, '[data-freighter-preview]', canvas),
    isChanged: () => page.evaluate(() => window.wp.data.select('core/editor').isEditedPostDirty()),
    invalidBlocks: () =>
      page.evaluate(() => {
        const { getClientIdsWithDescendants, isBlockValid } = window.wp.data.select('core/block-editor');
        return getClientIdsWithDescendants().filter((block) => !isBlockValid(block));
      }),
    /** Selects the top-level block at this place. */
    async select(index) {
      await rows.nth(index).click();
      await expect(page.locator('tr[aria-level="1"]').nth(index)).toHaveClass(/is-selected/);
      // Some blocks open on another of the sidebar's tabs.
      const tab = page.locator('.block-editor-block-inspector').getByRole('tab', { name: 'Settings' });
      if (await tab.count()) await tab.click();
    },
    async save() {
      const saved = page.waitForResponse(
        (reply) =>
          reply.request().method() === 'POST' && new RegExp(`posts(/|%2F)${id}(\\?|&|$)`).test(reply.url()),
      );
      await page.locator('.editor-post-publish-button').click();
      expect((await saved).status()).toBe(200);
      const notice = page.locator('.components-snackbar', { hasText: 'Post updated' });
      await notice.click({ position: { x: 8, y: 8 } });
      await expect(notice).toHaveCount(0);
    },
  };
}

/** An attribute of each top-level block, or null. */
export const storedIn = (wp, id, attribute = 'freighter') =>
  wp.php(
    `$blocks = array_filter(parse_blocks(get_post($input)->post_content), fn($block) => $block['blockName']);
     return array_values(array_map(fn($block) => $block['attrs']['${attribute}'] ?? null, $blocks));`,
    id,
  );
