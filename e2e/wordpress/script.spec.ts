import { THEMES } from '../../scripts/wordpress/install.js';
import { block, group, on } from './blocks.ts';
import { PLUGIN, expect, test } from './test.ts';

const SCRIPT = /<script[^>]*freighter\/freighter\.js[^>]*>/g;
const CARDS = '<div>Crate 1</div><div>Crate 2</div><div>Crate 3</div>';

function expectOnceInHead(source, message?) {
  expect(source.match(SCRIPT), message).toHaveLength(1);
  expect(source.split('</head>')[0].match(SCRIPT)[0], message).not.toMatch(/ (defer|async)/);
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

    test('the class works in an author’s post, and outside the post too', async ({ wp, page }) => {
      await wp.visit(
        wp.publish(`<div class="freighter freighter--num-items-visible-2">${CARDS}</div>`, 'author'),
      );
      await wp.sees('1 2');
      await page.getByRole('button', { name: 'Next', exact: true }).click();
      await wp.sees('2 3');
      const footer = `add_action('wp_footer', fn() => print('<div id="popup" class="freighter">${CARDS}</div>'));`;
      await wp.withCode(footer, () => wp.visit(wp.publish('Nothing here.')));
      await wp.sees('1', '#popup');
    });
  });
}

test('a page with no carousel fetches nothing on a block theme, and only the starter on a classic one', async ({
  wp,
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(...(/plugins\/freighter\/[^?]*/.exec(request.url()) ?? [])));
  const id = wp.publish(
    group({ freighter: { version: 1, dots: true } }) +
      '<p class="tag-freighter freighter-ship">A freighter at sea.</p>',
  );
  await wp.visit(id);
  expect(fetched).toEqual([]);
  wp.php('switch_theme($input);', THEMES.classic);
  await wp.visit(id);
  expect(fetched).toEqual(['plugins/freighter/assets/freighter/freighter.js']);
});

test('a theme or the settings page can ask for the script', async ({ wp }) => {
  const id = wp.publish('Nothing here.');
  const code = `add_action('wp_enqueue_scripts', fn() => wp_enqueue_script('freighter'));`;
  expectOnceInHead(await wp.withCode(code, () => wp.source(id)));
  wp.setOption({ version: 1, everyPage: true });
  expectOnceInHead(await wp.source(id));
});

test('it works when an optimiser has put the starter into the page', async ({ wp }) => {
  const inline = `add_filter('script_loader_tag', fn($tag, $handle) => $handle === 'freighter'
    ? '<script>' . file_get_contents(WP_PLUGIN_DIR . '/freighter/assets/freighter/freighter.js') . '</script>' : $tag, 10, 2);`;
  await wp.withCode(inline, () => wp.visit(wp.publish(group(on()))));
  await wp.button('Next').click();
  await wp.sees('2');
});

test('no page is held back in a buffer', async ({ wp }) => {
  const code = `add_action('wp_footer', fn() => print('buffers: ' . json_encode(ob_list_handlers())));`;
  const id = wp.publish(group(on()));
  const buffers = async () => /buffers: .*?]/.exec(await wp.withCode(code, () => wp.source(id)))[0];
  const withPlugin = await buffers();
  wp.php('deactivate_plugins($input);', PLUGIN);
  expect(withPlugin).toBe(await buffers());
});
