import { expect } from './test.ts';

/** Opens a post in the block editor, with the List View showing. */
export async function openEditor(wp, page, id) {
  await wp.admin(`post.php?post=${id}&action=edit`);
  await page.getByRole('button', { name: 'Document Overview' }).click();
  const rows = page.locator('tr[aria-level="1"] .block-editor-list-view-block-select-button');
  await expect(rows.first()).toBeVisible();
  const frame = page.locator('iframe[name=editor-canvas]');
  const canvas = (await frame.count()) ? frame.contentFrame() : page;
  const panel = page.locator('.freighter-panel');
  return {
    canvas,
    panel,
    marks: canvas.locator('[data-freighter-mark]'),
    control: (label) => panel.getByLabel(label, { exact: true }),
    /** Selects the top-level block at this place. */
    async select(index) {
      await rows.nth(index).click();
      await expect(page.locator('tr[aria-level="1"]').nth(index)).toHaveClass(/is-selected/);
    },
    async save() {
      const saved = page.waitForResponse(
        (reply) =>
          reply.request().method() === 'POST' && new RegExp(`posts(/|%2F)${id}(\\?|&|$)`).test(reply.url()),
      );
      await wp.button('Update').click();
      expect((await saved).status()).toBe(200);
      await expect(page.locator('.components-snackbar')).toContainText('Post updated');
      await page.locator('.components-snackbar').click({ position: { x: 8, y: 8 } });
      await expect(page.locator('.components-snackbar')).toHaveCount(0);
    },
  };
}

/** The `freighter` attribute of each top-level block, or null. */
export const storedIn = (wp, id) =>
  wp.php(
    `$blocks = array_filter(parse_blocks(get_post($input)->post_content), fn($block) => $block['blockName']);
     return array_values(array_map(fn($block) => $block['attrs']['freighter'] ?? null, $blocks));`,
    id,
  );
