// The files that an `img` offers, in its own attributes, a lazy loader's, or those of the `picture` round it.
import { all, windowOf } from '../../dom/elements.js';
import { type SizedFile, parseSrcset } from './files.js';

/** Such as `data-src`, `data-lazy-src`, `data-flickity-lazyload` and `nitro-lazy-src`. */
const LAZY_SRC = /^data-(src|original|orig-src|cfsrc|echo)$|-lazy(load)?(-src)?$/;
const LAZY_SRCSET = /^data-srcset$|-lazy(load)?-srcset$/;
/** Where WooCommerce, Jetpack and WordPress's older galleries name the full file. */
const FULL_FILE = /^data-(large_image|orig-file|full-url)$/;
/** The formats that every browser of ours can show. */
const KNOWN_TYPE = /^(image\/(avif|webp|jpe?g|png|gif|svg\+xml))?$/i;
/** Shopify's older themes leave the width for the lazy loader to fill in, from `data-widths`. */
const WIDTH_SLOT = '{width}';

export const isInline = (url: string): boolean => url.startsWith('data:');

/** Not by `URL`, since a page may have a global of its own by that name. */
export function absolute(url: string, { ownerDocument }: Element): string {
  const link = ownerDocument.createElement('a');
  link.href = url;
  return link.href;
}

/** A value such as `data-lazy="true"` is no address. */
const addressesIn = ({ attributes }: Element, names: RegExp): string[] =>
  [...attributes]
    .filter(({ name, value }) => names.test(name) && /[./]/.test(value))
    .map(({ value }) => value);

/** Whether a lazy loader has a file for it, so that what it shows now may be a blank. */
export const isLazy = (image: Element): boolean =>
  [LAZY_SRC, LAZY_SRCSET].some((names) => addressesIn(image, names).length);

export const fullFiles = (image: Element): string[] =>
  addressesIn(image, FULL_FILE).map((url) => absolute(url, image));

function srcsetOf(element: HTMLElement): string {
  const [lazySrc] = addressesIn(element, LAZY_SRC);
  const widths = lazySrc?.includes(WIDTH_SLOT)
    ? element.getAttribute('data-widths')?.match(/\d+/g)
    : undefined;
  const srcset =
    widths?.map((width) => `${lazySrc?.replace(WIDTH_SLOT, width)} ${width}w`).join() ??
    addressesIn(element, LAZY_SRCSET)[0] ??
    element.getAttribute('srcset') ??
    '';
  return isInline(srcset.trim()) ? '' : srcset;
}

export function sizedFiles(image: HTMLImageElement): SizedFile[] {
  const { parentElement } = image;
  const sources = parentElement?.matches('picture') ? all<HTMLSourceElement>(parentElement, 'source') : [];
  const usable = sources.filter(
    (source) =>
      srcsetOf(source) && KNOWN_TYPE.test(source.type) && windowOf(image).matchMedia(source.media).matches,
  );
  // Sources for other windows may be cropped differently.
  const media = usable[0]?.media;
  const holders = media
    ? usable.filter((source) => source.media === media)
    : [...usable.filter((source) => !source.media), image];
  const baseWidth = Number(image.getAttribute('width')) || image.naturalWidth || 1;
  return holders
    .flatMap((holder) => parseSrcset(srcsetOf(holder), baseWidth))
    .map(({ url, width }) => ({ url: absolute(url, image), width }));
}

/** With a lazy loader, `src` is a blank or a blur, or else the very file that the loader has. */
export function plainFiles(image: HTMLImageElement): string[] {
  const lazy = addressesIn(image, LAZY_SRC).filter((url) => !url.includes(WIDTH_SLOT));
  const own = isLazy(image) ? [] : [image.currentSrc, image.getAttribute('src') ?? ''];
  const shown = image.naturalWidth > 1 && !isInline(image.currentSrc) ? [image.currentSrc] : [];
  return [...lazy, ...own, ...shown].filter(Boolean).map((url) => absolute(url, image));
}

export const filesOf = (image: HTMLImageElement): string[] => [
  ...sizedFiles(image).map(({ url }) => url),
  ...plainFiles(image),
];

/** Whether it has loaded a file of its own, and no lazy loader's blank. */
export function hasLoaded(image: HTMLImageElement): boolean {
  const { complete, naturalWidth, currentSrc } = image;
  return complete && naturalWidth > 1 && !(isInline(currentSrc) && isLazy(image));
}
