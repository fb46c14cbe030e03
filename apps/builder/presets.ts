// The starting points. `items` and `css` are ours and fixed: nothing typed or linked is ever put into them.
import type { Values } from './options.js';

export const PRESET_KEYS = [
  'my-grid',
  'hero-banner',
  'product-row',
  'logo-strip',
  'testimonials',
  'photo-gallery',
] as const;
/** Each key is also the class of the sample block. */
export type PresetKey = (typeof PRESET_KEYS)[number];

export interface Preset {
  title: string;
  cover: string;
  values: Values;
  items: string[];
  /** Rules to put after the block's selector. */
  css: string[];
  /** The sample only stands in for markup that the person has, so it is not part of their code. */
  isStandIn?: boolean;
  /** A second carousel, with fixed options. */
  companion?: { suffix: string; values: Values; css: string[] };
}

export const isPresetKey = (text: string): text is PresetKey => Object.hasOwn(PRESETS, text);

const picture = (file: string, alt: string): string => `<img src="${file}.svg" alt="${alt}">`;

const SCENES = [
  picture('pictures/fjord', 'A ship in a fjord'),
  picture('pictures/regatta', 'Sailboats at dusk'),
  picture('pictures/island', 'A palm island'),
  picture('pictures/aurora', 'Northern lights'),
  picture('pictures/harbor', 'Cranes in a harbor'),
  picture('pictures/dunes', 'Sand dunes'),
];

const banner = (file: string, heading: string): string =>
  `<div>${picture(`pictures/${file}`, '')}<h2>${heading}</h2></div>`;

const product = (title: string, price: number): string =>
  `<div>${picture(`products/${title.toLowerCase().replace(' ', '-')}`, '')}<h3>${title}</h3><p>$${price}</p></div>`;

const quotation = (text: string, index: number): string =>
  `<div><p>“${text}”</p><small>Sample quote ${index + 1}</small></div>`;

const PRODUCTS = [
  product('Coral mug', 14),
  product('Lagoon lantern', 48),
  product('Amber compass', 32),
  product('Cobalt flask', 27),
  product('Berry beanie', 22),
  product('Moss tote', 19),
  product('Lagoon backpack', 79),
  product('Amber logbook', 12),
];

export const PRESETS: Record<PresetKey, Preset> = {
  'my-grid': {
    title: 'A grid that my page already has',
    cover: 'builder/covers/grid.svg',
    values: { resize: 'page' },
    isStandIn: true,
    items: PRODUCTS,
    css: [
      '{ display: grid; grid-template-columns: repeat(auto-fill, minmax(clamp(150px, 28vw, 260px), 1fr)); gap: clamp(12px, 2vw, 24px); }',
      '> div { padding: 12px; border-radius: 16px; box-shadow: 0 0 0 1px #101b3614, 0 4px 12px #101b361f; }',
      'img { display: block; width: 100%; border-radius: 8px; }',
      'h3 { margin: 10px 0 0; font-size: 1rem; }',
      'p { margin: 0; }',
    ],
  },
  'hero-banner': {
    title: 'Hero banner',
    cover: 'pictures/dawn.svg',
    values: {
      wrap: 'wrap-simple',
      'item-height': '260 tablet:460',
      'auto-scroll': 'true',
      'auto-scroll-interval': '5000',
      dots: 'true',
    },
    items: [
      banner('dawn', 'Your headline here'),
      banner('lighthouse', 'A second message'),
      banner('regatta', 'And one more'),
    ],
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
      'num-items-visible': '2 tablet:3 desktop:5',
      'sync-scroll-with-visibility': 'true',
      dots: 'true',
    },
    items: PRODUCTS,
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
    values: { wrap: 'wrap-rewind', 'item-height': '240 tablet:480', lightbox: 'true' },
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
