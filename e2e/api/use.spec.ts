import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { carousel, expect, items, test } from '../support/test.ts';

const bundle = async (contents) =>
  (await build({ stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, write: false }))
    .outputFiles[0].text;

async function openWith(site, program, html) {
  const script = await bundle(program);
  site.serve('/app.js', script);
  await site.open(html, { head: '<script src="/app.js"></script>' });
  return script;
}

const WITH_EVERY_PLUGIN = `import Freighter from 'freighter-auto/core'; import * as plugins from 'freighter-auto/plugins';
  Object.assign(window, { Freighter, plugins }); Freighter.start();`;

test('a bundler keeps only the plugins that are named, and a missing one is named in one warning', async ({
  site,
}) => {
  const program = `import Freighter from 'freighter-auto/core'; import { autoplay, dots } from 'freighter-auto/plugins';
    Freighter.use(autoplay, dots); Freighter.start();`;
  const script = await openWith(
    site,
    program,
    carousel('data-dots data-auto-scroll data-auto-scroll-interval="99s" data-resize="page"'),
  );
  await site.press('Go to page 3');
  await site.sees('3 4 5');
  expect(site.warnings).toEqual([expect.stringContaining('data-resize="page" needs the plugin page.')]);
  expect(gzipSync(script, { level: 9 }).length).toBeLessThanOrEqual(40_000);
});

test('running carousels follow a plugin that comes later, in any order', async ({ site, page }) => {
  const html = `${carousel('data-dots data-auto-scroll data-auto-scroll-interval="99s" data-scrollbar')}<button data-freighter-go="5">Fifth</button>`;
  await openWith(site, WITH_EVERY_PLUGIN, html);
  await site.press('Next');
  await site.sees('2 3 4');
  for (const name of ['dots', 'authorControls', 'autoplay', 'scrollbar', 'dots'])
    await site.run(`Freighter.use(plugins.${name})`);
  await page.getByText('Fifth').click();
  await site.sees('5 6 7');
  expect(
    await site.run(
      `return [...c.shadowRoot.querySelectorAll('.layer > [part]')].map(({ part }) => [...part].at(-1))`,
    ),
  ).toEqual(['scrollbar', 'pause', 'previous', 'next', 'dots'].map((name) => `freighter-${name}`));
});

test('use refuses what is no plugin, and then installs nothing', async ({ site }) => {
  await openWith(site, WITH_EVERY_PLUGIN, carousel('data-dots'));
  const outcomes =
    await site.run(`return [undefined, null, 'dots', {}, { name: 'dots' }, () => {}].map((other) => {
    try { Freighter.use(plugins.dots, other) } catch (error) { return error.name }
  })`);
  expect(new Set(outcomes)).toEqual(new Set(['TypeError']));
  await site.sees('1 2 3');
  await expect(site.button('Go to page 2')).toHaveCount(0);
});

test('the whole module takes plugins too, and has no need of them', async ({ site }) => {
  const program = `import Freighter from 'freighter-auto/auto'; import { dots } from 'freighter-auto/plugins'; Freighter.use(dots);`;
  await openWith(site, program, carousel('data-dots'));
  await site.press('Go to page 2');
  await site.sees('2 3 4');
});

test('a layout that throws is switched off alone', async ({ site }) => {
  // Only the layout for `clip` asks this.
  const breakIt = `<script>{ const { supports } = CSS;
    CSS.supports = (...test) => { if (test[1] === '-moz-available') throw Error('Broken'); return supports(...test) } }</script>`;
  await site.open(breakIt + carousel('data-clip="false" data-center data-dots'));
  await site.press('Go to page 3');
  await site.sees('2 3 4');
  expect(site.warnings).toEqual([expect.stringMatching(/goes on without .*Broken/)]);
});

test('ten carousels share one observer of each kind', async ({ site }) => {
  const count = `<script>let made = 0;
    for (const name of ['MutationObserver', 'ResizeObserver', 'IntersectionObserver'])
      window[name] = class extends window[name] { constructor(...given) { super(...given); made++ } };
  </script><script src="/dist/freighter.min.js"></script>`;
  await site.open(
    carousel('data-auto-scroll data-auto-scroll-interval="99s"', items(9, 'li'), 'ul').repeat(10),
    { head: count },
  );
  await site.sees('1 2 3');
  // Mutations of the page, in carousels and by the parser; content and outer sizes; on and near the screen.
  expect(await site.edit('await nextFrames(); return made')).toBeLessThanOrEqual(7);
});
