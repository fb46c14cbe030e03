// A shop's front page, with a hero and three rows of products. Each library is set up as its own manual advises.
import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';

/** Bytes that are the same in every run, and do not compress. */
const noise = (length, seed) => createHash('shake256', { outputLength: length }).update(seed).digest();

function pngChunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  const [length, checksum] = [Buffer.alloc(4), Buffer.alloc(4)];
  length.writeUInt32BE(data.length);
  checksum.writeUInt32BE(crc32(body));
  return Buffer.concat([length, body, checksum]);
}

/** Grey noise, which takes a byte for each pixel, as a photo about does. */
function picture([width, height], seed) {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header[8] = 8;
  const lines = Array.from({ length: height }, (_, line) => [
    Buffer.alloc(1),
    noise(width, `${seed} ${line}`),
  ]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', header),
    pngChunk('IDAT', deflateSync(Buffer.concat(lines.flat()))),
    pngChunk('IEND', Buffer.alloc(0)),
  ]);
}

const SIZES = { hero: [412, 232], product: [120, 100] };
const image = (kind, name, more) =>
  `<img src="/${kind}-${name}.png" width="${SIZES[kind][0]}" height="${SIZES[kind][1]}" alt="" ${more}>`;
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** With the unused rules of a theme, it is 15 kB gzipped. */
const THEME = `body { margin: 0; font: 16px/1.5 sans-serif } section { padding: 16px } img { display: block; width: 100%; height: auto }
  .products { display: grid; grid-template-columns: 1fr 1fr; gap: 12px } .story { min-height: 900px }
  ${repeat(900, (index) => `.x${noise(9, `rule ${index}`).toString('hex')}{color:#${noise(3, `colour ${index}`).toString('hex')}}`)}`;

const slides = (className, count = 3) =>
  repeat(
    count,
    (index) =>
      `<div class="${className}">${image('hero', index, index ? 'loading="lazy"' : 'fetchpriority="high"')}</div>`,
  );
const products = (row, className, count = 12) =>
  repeat(
    count,
    (index) =>
      `<div class="${className}">${image('product', `${row}-${index}`, 'loading="lazy"')}<h3>Item ${index}</h3><p>A line of text.</p><a href="#more">More</a></div>`,
  );

const NOTE_TIME = 'window.worksAt ??= performance.now()';

const freighter = (file) => ({
  head: `<script>addEventListener('freighter:init', () => (${NOTE_TIME}))</script><script src="/dist/${file}"></script>`,
  hero: `<div data-freighter data-resize="page" data-wrap="loop" data-dots>${slides('')}</div>`,
  row: (row) => `<div class="products" data-freighter data-resize="page">${products(row, '')}</div>`,
});

/** Deferred, and with the CSS that keeps it from shifting the page. `start` has `root`, and `isRow`. */
const peer = ({ stylesheet, css, script, start, slideClass, wrap }) => ({
  head: `${stylesheet ? `<link rel="stylesheet" href="/node_modules/${stylesheet}">` : ''}
    <style>${css} .row .${slideClass} { flex: none; width: calc(50% - 6px); margin-right: 12px }</style>
    <script defer src="/node_modules/${script}"></script>
    <script>addEventListener('DOMContentLoaded', () => {
      for (const root of document.querySelectorAll('.root')) { const isRow = root.matches('.row'); ${start} }
      ${NOTE_TIME};
    })</script>`,
  hero: wrap('root', slides(slideClass)),
  row: (row) => wrap('root row', products(row, slideClass)),
});

export const PHONE_PAGES = {
  'Freighter, the starter': freighter('freighter/freighter.js'),
  'Freighter, the single file': freighter('freighter.min.js'),
  Swiper: peer({
    stylesheet: 'swiper/swiper-bundle.min.css',
    css: '',
    script: 'swiper/swiper-bundle.min.js',
    slideClass: 'swiper-slide',
    wrap: (root, items) =>
      `<div class="${root} swiper"><div class="swiper-wrapper">${items}</div><div class="swiper-button-prev"></div><div class="swiper-button-next"></div><div class="swiper-pagination"></div></div>`,
    start: `const [, prevEl, nextEl, el] = root.children;
      new Swiper(root, { navigation: { prevEl, nextEl }, ...(isRow ? { slidesPerView: 2, spaceBetween: 12 } : { loop: true, pagination: { el } }) })`,
  }),
  Splide: peer({
    stylesheet: '@splidejs/splide/dist/css/splide.min.css',
    css: '.splide { visibility: visible } .splide__slide { width: 100% }',
    script: '@splidejs/splide/dist/js/splide.min.js',
    slideClass: 'splide__slide',
    wrap: (root, items) =>
      `<div class="${root} splide"><div class="splide__track"><div class="splide__list">${items}</div></div></div>`,
    start: `new Splide(root, isRow ? { perPage: 2, gap: 12, pagination: false } : { type: 'loop' }).mount()`,
  }),
  'Embla, with no controls': peer({
    css: '.root { overflow: hidden } .root > div { display: flex } .slide { flex: 0 0 100%; min-width: 0 }',
    script: 'embla-carousel/embla-carousel.umd.js',
    slideClass: 'slide',
    wrap: (root, items) => `<div class="${root}"><div>${items}</div></div>`,
    start: `EmblaCarousel(root, { align: 'start', loop: !isRow })`,
  }),
  'No carousel': {
    head: '<script>window.worksAt = 0</script>',
    hero: slides('', 1),
    row: (row) => `<div class="products">${products(row, '', 2)}</div>`,
  },
};

export const pageOf = ({ head, hero, row }) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Shop</title>
  <link rel="icon" href="data:,"><link rel="stylesheet" href="/theme.css">${head}<body><section><h1>Shop</h1></section>${hero}
  ${repeat(3, (index) => `<section><h2>Products</h2>${row(index)}</section><section class="story">${'About the shop. '.repeat(50)}</section>`)}`;

/** The page's own files. */
export function assetAt(path) {
  const [, kind] = /^\/(hero|product)-/.exec(path) ?? [];
  if (kind) return picture(SIZES[kind], path);
  return path === '/theme.css' ? THEME : undefined;
}
