// The starting points. A link lists only the changes to its preset, so a preset's key and values have to last.
import type { Values } from './options.js';
import { BANNERS, CARDS, LOGOS, PRODUCTS, QUOTES, QUOTE_CARDS, SCENES, type Sample } from './samples.js';

export const PRESET_KEYS = [
  'my-grid',
  'hero-banner',
  'product-row',
  'logo-strip',
  'testimonials',
  'photo-gallery',
  'hero-tabs',
  'edge-row',
  'coverflow-gallery',
  'quote-stack',
] as const;
/** Each key is also the class of the sample block. */
export type PresetKey = (typeof PRESET_KEYS)[number];

export interface Preset {
  title: string;
  cover: string;
  values: Values;
  sample: Sample;
  /** The sample only stands in for markup that the person has, so it is not part of their code. */
  isStandIn?: boolean;
  isOneAtATime?: boolean;
}

export const isPresetKey = (text: string): text is PresetKey => Object.hasOwn(PRESETS, text);

export const PRESETS: Record<PresetKey, Preset> = {
  'my-grid': {
    title: 'A grid that my page already has',
    cover: 'builder/covers/grid.svg',
    values: { resize: 'page' },
    sample: CARDS,
    isStandIn: true,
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
    sample: BANNERS,
    isOneAtATime: true,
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
    sample: PRODUCTS,
  },
  'logo-strip': {
    title: 'Logo strip',
    cover: 'builder/covers/logos.svg',
    values: { 'item-width': 'auto', 'item-spacing': '56', buttons: 'false', marquee: '50' },
    sample: LOGOS,
  },
  testimonials: {
    title: 'Testimonials',
    cover: 'builder/covers/quote.svg',
    values: { wrap: 'wrap-simple', dots: 'true', fade: 'true' },
    sample: QUOTES,
    isOneAtATime: true,
  },
  'photo-gallery': {
    title: 'Gallery with thumbnails',
    cover: 'pictures/island.svg',
    values: {
      wrap: 'wrap-rewind',
      'item-height': '240 tablet:480',
      lightbox: 'true',
      'dots-look': 'thumbnails',
    },
    sample: SCENES,
    isOneAtATime: true,
  },
  'hero-tabs': {
    title: 'Hero with tabs',
    cover: 'builder/covers/tabs.svg',
    values: {
      wrap: 'wrap-simple',
      'item-height': '360 tablet:520',
      fade: 'true',
      'auto-scroll': 'true',
      'auto-scroll-interval': '6000',
      buttons: 'false',
      'dots-look': 'bars tablet:titles',
      'dots-place': 'over',
      entrance: 'rise',
    },
    sample: BANNERS,
    isOneAtATime: true,
  },
  'edge-row': {
    title: 'Row to the edge',
    cover: 'builder/covers/edge.svg',
    values: {
      'item-spacing': '16',
      'num-items-visible': '1.4 tablet:3 desktop:4',
      bleed: 'true',
      'button-place': 'below',
      'button-look': 'outline',
    },
    sample: PRODUCTS,
  },
  'coverflow-gallery': {
    title: 'Coverflow',
    cover: 'builder/covers/coverflow.svg',
    values: {
      wrap: 'wrap-simple',
      'item-height': '220 tablet:260 desktop:380',
      'num-items-visible': '1.4 tablet:3',
      effect: 'coverflow',
      dots: 'true',
    },
    sample: SCENES,
  },
  'quote-stack': {
    title: 'Stack of quotes',
    cover: 'builder/covers/stack.svg',
    values: {
      wrap: 'wrap-simple',
      effect: 'cards',
      'dots-look': 'numbers',
      'button-place': 'below',
      'button-look': 'outline',
    },
    sample: QUOTE_CARDS,
    isOneAtATime: true,
  },
};
