import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MANUAL_PAGES, examplesIn } from '../../scripts/pictures/examples.js';
import { SCRIPT, expect, items, test } from '../support/test.ts';

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"><rect width="300" height="200"/></svg>';
const FEED = JSON.stringify({
  products: [1, 2, 3, 4, 5, 6, 7].map((number) => ({
    title: `Product ${number}`,
    description: 'A line about it.',
    price: '19.50',
    url: `/products/${number}`,
    images: ['/picture.svg'],
  })),
});

/** Serves whatever an example names: our files, a feed, panels and pictures. */
function serveFiles(site, example) {
  site.serve('/picture.svg', PICTURE);
  for (const name of example.includes('/freighter/') ? readdirSync('dist/freighter') : [])
    site.serve(`/freighter/${name}`, readFileSync(`dist/freighter/${name}`));
  for (const [, name, type] of example.matchAll(
    /["\s]\/?([\w/.-]+\.(js|css|json|html|jpe?g|png|svg|webp))["?\s]/g,
  )) {
    if (type === 'js' || type === 'css') site.serve(`/${name}`, readFileSync(`dist/${name}`));
    else if (type === 'json' || type === 'html') site.serve(`/${name}`, type === 'json' ? FEED : items(4));
    else site.serve(`/${name}`, PICTURE, { headers: { 'content-type': 'image/svg+xml' } });
  }
}

for (const path of MANUAL_PAGES) {
  // One picture shows a grid before it becomes a carousel.
  const examples = examplesIn(path).filter(({ picture }) => picture !== 'grid-before');
  if (!examples.length) continue;

  test(`each example in ${path} makes a carousel, with no warning`, async ({ site, page }) => {
    test.slow(examples.length > 8);
    for (const { html } of examples) {
      serveFiles(site, html);
      await site.open(html, { head: /<script[^>]* src=/.test(html) ? '' : SCRIPT });
      await expect(page.locator('[aria-busy]'), html).toHaveCount(0);
      await expect(page.locator('[data-freighter-visible]').first(), html).toBeVisible();
      expect(site.warnings, html).toEqual([]);
    }
  });
}

test('the pictures are those that `npm run pictures` takes, and are small', () => {
  const taken = MANUAL_PAGES.flatMap(examplesIn).flatMap(({ picture }) => (picture ? `${picture}.webp` : []));
  const kept = readdirSync('docs/pictures');
  expect(kept.sort()).toEqual(taken.sort());
  expect(kept.filter((name) => statSync(`docs/pictures/${name}`).size > 20_000)).toEqual([]);
});

test('the reference names every plugin that a bundler can ask for', () => {
  const reference = readFileSync('docs/script.md', 'utf8');
  const catalogue = [
    ...readFileSync('src/plugins/catalogue.ts', 'utf8').matchAll(/as (\w+) } from '(.*)\.js'/g),
  ];
  const isBuiltIn = (path) =>
    /builtInto: '(core|starter)'/.test(readFileSync(`src/plugins/${path}.ts`, 'utf8'));
  const names = catalogue.filter(([, , path]) => !isBuiltIn(path)).map(([, name]) => name);
  expect(names).toContain('autoplay');
  expect(names.filter((name) => !reference.includes(`\`${name}\``))).toEqual([]);
});

test('every link between the pages leads to a file and a heading', () => {
  const anchorsIn = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = MANUAL_PAGES.flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, target, anchor]) => {
        const file = target ? join(dirname(path), target) : path;
        return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
