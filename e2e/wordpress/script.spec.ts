import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { block, group, on, paragraph } from './blocks.ts';
import { expect, test } from './test.ts';

const SCRIPT = /<script[^>]*freighter\.min\.js[^>]*>/g;
const CARDS = '<div>Crate 1</div><div>Crate 2</div><div>Crate 3</div>';

/** Gives a page's source while another plugin, with this code, is at work. */
async function sourceBeside(wp, code, id) {
  const file = join(wp.folder, 'wp-content/mu-plugins', `neighbour-${id}.php`);
  writeFileSync(file, `<?php ${code}`);
  return wp.source(id).finally(() => rmSync(file));
}

function expectOnceInHead(source, message?) {
  expect(source.match(SCRIPT), message).toHaveLength(1);
  expect(source.split('</head>')[0].match(SCRIPT)[0], message).not.toMatch(/defer|async/);
}

for (const theme of ['block', 'classic']) {
  test.describe(`on a ${theme} theme`, () => {
    test.use({ theme });

    test('the script is in the head of a page that has a carousel, however it is asked for', async ({
      wp,
    }) => {
      const pattern = wp.php(
        `return wp_insert_post(['post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $input]);`,
        group(on()),
      );
      for (const content of [
        group(on()) + group(on()),
        block('block', { ref: pattern }),
        group({ className: 'freighter' }),
        `<div data-freighter>${CARDS}</div>`,
        `[freighter]${CARDS}[/freighter]`,
      ])
        expectOnceInHead(await wp.source(wp.publish(content, 'author')), content);
    });

    test('a page with no carousel has no trace of the plugin', async ({ wp }) => {
      const id = wp.publish(
        group({ freighter: { version: 1, dots: true } }) +
          group({ className: 'cargo-ship' }) +
          paragraph('A ship.'),
      );
      const ours = /freighter(?!-wordpress-)/i;
      expect(await wp.source(id)).not.toMatch(ours);
      const words = wp.publish('<p class="tag-freighter freighter-ship">A freighter at sea.</p>');
      expect(await wp.source(words)).not.toMatch(SCRIPT);
    });

    test('the class works in an author’s post, and outside the post too', async ({ wp, page }) => {
      await wp.visit(
        wp.publish(`<div class="freighter freighter--num-items-visible-2">${CARDS}</div>`, 'author'),
      );
      await wp.sees('1 2');
      await page.getByRole('button', { name: 'Next', exact: true }).click();
      await wp.sees('2 3');
      const footer = `add_action('wp_footer', fn() => print('<div class="freighter">${CARDS}</div>'));`;
      expectOnceInHead(await sourceBeside(wp, footer, wp.publish('Nothing here.')));
    });
  });
}

test('the script stays where a theme enqueues it, or sends the page out in parts', async ({ wp }) => {
  for (const code of [
    `add_action('wp_enqueue_scripts', fn() => wp_enqueue_script('freighter'));`,
    `add_action('wp_footer', fn() => wp_enqueue_script('theme', '/theme.js', ['freighter'], null, true));`,
    `add_action('wp_body_open', fn() => ob_flush());`,
  ])
    expectOnceInHead(await sourceBeside(wp, code, wp.publish('Nothing here.')), code);
});

test('a cache is given the finished page', async ({ wp }) => {
  const cache = `add_action('template_redirect', fn() => ob_start(fn($page) => 'scripts: ' . substr_count($page, 'freighter.min.js')));`;
  expect(await sourceBeside(wp, cache, wp.publish('Nothing here.'))).toBe('scripts: 0');
  expect(await sourceBeside(wp, cache, wp.publish(group(on())))).toBe('scripts: 1');
});
