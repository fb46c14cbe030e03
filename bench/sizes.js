// What typical pages download, found by opening each with the starter.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { pageFor } from './page.js';

const HERO = 'data-wrap="loop" data-dots data-auto-scroll';

const TYPICAL_PAGES = {
  'No carousel': [],
  'A row with arrows': ['data-num-items-visible="3"'],
  'A hero with dots and autoplay': [HERO],
  'That hero, and a `page` grid': [HERO, 'data-resize="page"'],
  'A hero with tabs, a fade and an entrance': [
    `${HERO} data-fade data-dots-look="titles" data-entrance="rise"`,
  ],
  'A `page` grid with a lightbox': ['data-resize="page" data-lightbox'],
};

const bytesOf = (path) => gzipSync(readFileSync(`.${path}`), { level: 9 }).length;

function filesFor(probe, carousels) {
  const library = {
    head: '<script src="/dist/freighter/freighter.js"></script>',
    css: '[data-resize] { display: grid; grid-template-columns: repeat(3, 1fr) }',
    slideClass: '',
    markup: (slides) =>
      carousels.map((attributes) => `<div data-freighter ${attributes}>${slides}</div>`).join(''),
  };
  return probe.withPage(pageFor(library, {}), async ({ page, evaluate }) => {
    await page.waitForLoadState('networkidle');
    return evaluate(`performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname)`);
  });
}

/** A name, a number of files and their kB, for each page and each single file. */
export async function sizes(probe) {
  const downloads = [];
  for (const [name, carousels] of Object.entries(TYPICAL_PAGES))
    downloads.push([name, await filesFor(probe, carousels)]);
  for (const file of ['freighter.min.js', 'freighter.lite.min.js'])
    downloads.push([`\`${file}\``, [`/dist/${file}`]]);
  return downloads.map(([name, files]) => [
    name,
    String(files.length),
    files.reduce((sum, file) => sum + bytesOf(file), 0) / 1000,
  ]);
}
