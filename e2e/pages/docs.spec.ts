import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SCRIPT, expect, items, test } from '../support/test.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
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

/** Serves whatever an example names: the drop-in, a feed, panels and pictures. */
function serveFiles(site, example) {
  site.serve('/picture.svg', PICTURE);
  for (const [, name, type] of example.matchAll(
    /["\s]\/?([\w/.-]+\.(js|css|json|html|jpe?g|png|svg|webp))["?\s]/g,
  )) {
    if (type === 'js' || type === 'css')
      site.serve(`/${name}`, readFileSync(`dist/${name.split('/').at(-1)}`));
    else if (type === 'json' || type === 'html') site.serve(`/${name}`, type === 'json' ? FEED : items(4));
    else site.serve(`/${name}`, PICTURE, { headers: { 'content-type': 'image/svg+xml' } });
  }
}

for (const path of PAGES) {
  const text = readFileSync(path, 'utf8');
  const examples = [...text.matchAll(/^ *```html\n([^]*?)^ *```/gm)].map(([, html]) => html);

  if (examples.length) {
    test(`each example in ${path} makes a carousel, with no warning`, async ({ site, page }) => {
      for (const example of examples) {
        serveFiles(site, example);
        await site.open(example, { head: example.includes('freighter.min.js') ? '' : SCRIPT });
        await expect(page.locator('[aria-busy]'), example).toHaveCount(0);
        await expect(page.locator('[data-freighter-visible]').first(), example).toBeVisible();
        expect(site.warnings, example).toEqual([]);
      }
    });
  }
}

test('every link between the pages leads to a file and a heading', () => {
  const anchorsIn = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, target, anchor]) => {
        const file = target ? join(dirname(path), target) : path;
        return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
