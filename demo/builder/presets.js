// The starting points. `items` and `css` are ours and fixed: nothing typed or linked is ever put into them.
const picture = (file, alt) => `<img src="${file}.svg" alt="${alt}">`;

const SCENES = [
  picture('pictures/fjord', 'A ship in a fjord'),
  picture('pictures/regatta', 'Sailboats at dusk'),
  picture('pictures/island', 'A palm island'),
  picture('pictures/aurora', 'Northern lights'),
  picture('pictures/harbor', 'Cranes in a harbor'),
  picture('pictures/dunes', 'Sand dunes'),
];

const banner = ([file, heading]) => `<div>${picture(`pictures/${file}`, '')}<h2>${heading}</h2></div>`;

const product = ([title, price]) =>
  `<div>${picture(`products/${title.toLowerCase().replace(' ', '-')}`, '')}<h3>${title}</h3><p>$${price}</p></div>`;

const quotation = (text, index) => `<div><p>“${text}”</p><small>Sample quote ${index + 1}</small></div>`;

/** Each key is also the class of the sample block. `companion` is a second carousel, with fixed options. */
export const PRESETS = {
  'hero-banner': {
    title: 'Hero banner',
    cover: 'pictures/dawn.svg',
    values: {
      wrap: 'wrap-simple',
      'item-height': '260 700:460',
      'auto-scroll': 'true',
      'auto-scroll-interval': '5000',
      dots: 'true',
    },
    items: [
      ['dawn', 'Your headline here'],
      ['lighthouse', 'A second message'],
      ['regatta', 'And one more'],
    ].map(banner),
    css: [
      '> div { position: relative; }',
      'img { display: block; width: 100%; height: 100%; }',
      'h2 { position: absolute; bottom: 8%; left: 6%; margin: 0; color: #fff; font-size: clamp(1.5rem, 3vw, 2.5rem); }',
    ],
  },
  'product-row': {
    title: 'Product row',
    cover: 'products/coral-mug.svg',
    values: {
      wrap: 'wrap-smart',
      'item-spacing': '16',
      'num-items-visible': '2 600:3 1000:5',
      'sync-scroll-with-visibility': 'true',
      dots: 'true',
    },
    items: [
      ['Coral mug', 14],
      ['Lagoon lantern', 48],
      ['Amber compass', 32],
      ['Cobalt flask', 27],
      ['Berry beanie', 22],
      ['Moss tote', 19],
      ['Lagoon backpack', 79],
      ['Amber logbook', 12],
    ].map(product),
    css: [
      'img { display: block; width: 100%; border-radius: 12px; }',
      'h3 { margin: 10px 0 0; font-size: 1rem; }',
      'p { margin: 0; }',
    ],
  },
  'logo-strip': {
    title: 'Logo strip',
    cover: 'builder/covers/logos.svg',
    values: { 'item-width': 'auto', 'item-spacing': '56', buttons: 'false', marquee: '50' },
    items: ['Orbit', 'Wavelength', 'Peak', 'Squares', 'Leaf', 'Hexagon'].map((name) =>
      picture(`logos/${name.toLowerCase()}`, name),
    ),
    css: [],
  },
  testimonials: {
    title: 'Testimonials',
    cover: 'builder/covers/quote.svg',
    values: { wrap: 'wrap-simple', dots: 'true', fade: 'true' },
    items: [
      'A customer’s kind words go here.',
      'Keep each quote short, and let it say one thing well.',
      'The row stays as tall as the longest quote.',
    ].map(quotation),
    css: [
      '> div { align-content: center; padding: 48px 60px; border-radius: 16px; color: #101b36; background: #e6f4f1; text-align: center; }',
      'p { margin: 0 0 12px; font: italic clamp(1.25rem, 3vw, 2.25rem) / 1.3 Georgia, serif; }',
    ],
  },
  'photo-gallery': {
    title: 'Gallery with thumbnails',
    cover: 'pictures/island.svg',
    values: { wrap: 'wrap-rewind', 'item-height': '240 700:480', lightbox: 'true' },
    items: SCENES,
    css: ['img { border-radius: 12px; }'],
    companion: {
      suffix: 'thumbnails',
      values: { resize: 'stretch-scale', 'item-spacing': '8', 'num-items-visible': '5', buttons: 'false' },
      css: [
        '{ margin-top: 8px; }',
        'img { border-radius: 8px; outline-offset: -3px; cursor: pointer; }',
        'img:not([aria-current], :focus-visible) { opacity: 0.55; }',
      ],
    },
  },
};

/** Everything that a person can set, as a preset has it. */
export const settingsOf = (preset) => ({ preset, block: preset, values: { ...PRESETS[preset].values } });

export const defaultSettings = () => settingsOf(Object.keys(PRESETS)[0]);
