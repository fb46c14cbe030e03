// The presets' sample items and their styles. They are ours and fixed: nothing typed or linked is ever put into them.
// Each lays itself out, for the widths at which the carousel is off, and can be read before its pictures are replaced.

export interface Sample {
  items: string[];
  /** Rules to put after the block's selector. */
  css: string[];
}

const picture = (file: string, alt: string): string => `<img src="${file}.svg" alt="${alt}">`;

const columns = (least: string): string =>
  `{ display: grid; grid-template-columns: repeat(auto-fill, minmax(${least}, 1fr)); gap: clamp(12px, 2vw, 24px); }`;

const product = (title: string, price: number): string =>
  `<div>${picture(`products/${title.toLowerCase().replace(' ', '-')}`, '')}<h3>${title}</h3><p>$${price}</p></div>`;

export const PRODUCTS: Sample = {
  items: [
    product('Coral mug', 14),
    product('Lagoon lantern', 48),
    product('Amber compass', 32),
    product('Cobalt flask', 27),
    product('Berry beanie', 22),
    product('Moss tote', 19),
    product('Lagoon backpack', 79),
    product('Amber logbook', 12),
  ],
  css: [
    columns('clamp(150px, 28vw, 260px)'),
    'img { display: block; width: 100%; aspect-ratio: 1; border-radius: 12px; background: #e3e7ef; object-fit: cover; }',
    'h3 { margin: 10px 0 0; font-size: 1rem; }',
    'p { margin: 0; }',
  ],
};

export const CARDS: Sample = {
  items: PRODUCTS.items,
  css: [
    ...PRODUCTS.css,
    '> div { padding: 12px; border-radius: 16px; box-shadow: 0 0 0 1px #101b3614, 0 4px 12px #101b361f; }',
  ],
};

const banner = (file: string, heading: string, words: string): string =>
  `<div>${picture(`pictures/${file}`, '')}<h2>${heading}</h2><p>${words}</p></div>`;

export const BANNERS: Sample = {
  items: [
    banner('dawn', 'Your headline here', 'One line that says why to read on.'),
    banner('lighthouse', 'A second message', 'Keep it short, for phones.'),
    banner('regatta', 'And one more', 'Three to five slides are enough.'),
  ],
  css: [
    '{ display: grid; gap: 16px; }',
    '> div { position: relative; isolation: isolate; box-sizing: border-box; display: grid; align-content: center; gap: 8px; min-height: 240px; padding: 24px max(64px, 8%); overflow: hidden; color: #fff; background: #101b36; }',
    'img { position: absolute; inset: 0; z-index: -1; width: 100%; height: 100%; object-fit: cover; filter: brightness(0.55); }',
    'h2 { margin: 0; color: inherit; font-size: clamp(1.5rem, 4vw, 3.25rem); line-height: 1.15; }',
    'p { margin: 0; color: inherit; font-size: clamp(1rem, 1.6vw, 1.25rem); }',
  ],
};

export const LOGOS: Sample = {
  items: ['Orbit', 'Wavelength', 'Peak', 'Squares', 'Leaf', 'Hexagon'].map((name) =>
    picture(`logos/${name.toLowerCase()}`, name),
  ),
  css: [
    '{ display: flex; flex-wrap: wrap; gap: 24px 56px; align-items: center; justify-content: center; }',
    'img { width: auto; max-height: 64px; }',
  ],
};

export const QUOTES: Sample = {
  items: [
    'A customer’s kind words go here.',
    'Keep each quote short, and let it say one thing well.',
    'The row stays as tall as the longest quote.',
    'Name who said it, with their consent.',
    'Four or five quotes are plenty.',
  ].map((text, index) => `<div><p>“${text}”</p><small>Sample quote ${index + 1}</small></div>`),
  css: [
    '{ display: grid; gap: 16px; }',
    '> div { display: grid; align-content: center; padding: 48px 60px; border-radius: 16px; color: #101b36; background: #e6f4f1; text-align: center; }',
    'p { margin: 0 0 12px; font: italic clamp(1.25rem, 3vw, 2.25rem) / 1.3 Georgia, serif; }',
  ],
};

export const QUOTE_CARDS: Sample = {
  items: QUOTES.items,
  css: [
    ...QUOTES.css,
    '{ max-width: 44rem; margin-inline: auto; }',
    '> div { padding: 48px 28px; border: 1px solid #b4d9d1; }',
  ],
};

export const SCENES: Sample = {
  items: [
    picture('pictures/fjord', 'A ship in a fjord'),
    picture('pictures/regatta', 'Sailboats at dusk'),
    picture('pictures/island', 'A palm island'),
    picture('pictures/aurora', 'Northern lights'),
    picture('pictures/harbor', 'Cranes in a harbor'),
    picture('pictures/dunes', 'Sand dunes'),
  ],
  css: [
    columns('clamp(150px, 28vw, 320px)'),
    '> img { width: 100%; aspect-ratio: 3 / 2; border-radius: 12px; background: #e3e7ef; object-fit: cover; }',
  ],
};
