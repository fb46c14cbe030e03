// Which picture an item stands for, among its badges, icons and blanks.
import { all, allFrom, isRendered } from '../../dom/elements.js';
import type { Offer } from './files.js';
import { enlargeControlsIn, isPictureLink, liesOver, pictureLinksIn } from './links.js';
import { absolute, fullFiles, hasLoaded, isInline, isLazy, plainFiles, sizedFiles } from './sources.js';

const FULL_ATTRIBUTE = 'data-freighter-full';
export const FULL = `[${FULL_ATTRIBUTE}]:not([${FULL_ATTRIBUTE}=""])`;

/** Up to this many px wide, a picture beside words is an icon. */
const ICON_SIZE = 48;
const ICON_CLASS = /(^|[\s_-])(icon|badge|emoji|avatar)($|[\s_])/i;
/** What a picture counts as while its size is unknown. */
const USUAL_WIDTH = 300;
const USUAL_RATIO = 1.5;
/** A later picture is the main one only if it outweighs an earlier one by this much. */
const CLEAR_LEAD = 1.2;
/** Below these shares of the main picture's area, another is a badge: on top of it, and beside it. */
const BADGE_SHARE = { over: 1 / 2, beside: 1 / 8 };

export interface Picture {
  /** Absent where the item shows it as a background. */
  thumbnail?: HTMLImageElement;
  offer: Offer;
}

function isBlank(image: HTMLImageElement): boolean {
  if (isLazy(image) || image.srcset || image.parentElement?.matches('picture')) return false;
  return !image.getAttribute('src') || (image.naturalWidth === 1 && image.naturalHeight === 1);
}

function isIcon(image: HTMLImageElement, item: Element): boolean {
  const { className, style } = image;
  const widths = [
    style.width.endsWith('px') ? parseFloat(style.width) : Number(image.getAttribute('width')),
    isLazy(image) || image.srcset ? 0 : image.naturalWidth,
  ];
  if (!ICON_CLASS.test(className) && !widths.some((width) => width > 0 && width <= ICON_SIZE)) return false;
  const link = image.closest('a');
  const isEnlarged = image.matches(FULL) || (link && isPictureLink(link, item));
  return !isEnlarged && Boolean(item.textContent.trim());
}

/** The `img`s that could be shown. This reads no styles, so it may be asked of any number of items. */
export const thumbnailsIn = (item: Element): HTMLImageElement[] =>
  allFrom<HTMLImageElement>(item, 'img').filter((image) => !isBlank(image) && !isIcon(image, item));

export const hasPicture = (item: Element): boolean =>
  [thumbnailsIn, pictureLinksIn, (): Element[] => allFrom(item, FULL)].some((find) => find(item).length);

/** In square px. Far from the view nothing is laid out, and the styles give only what was declared. */
function areaOf(image: HTMLImageElement): number {
  const { width, height } = getComputedStyle(image);
  const isLoaded = hasLoaded(image);
  // The box of a picture that has yet to load may be just that of its `alt`.
  const isSized = isLoaded || !isRendered(image) || image.hasAttribute('width');
  const length = (value: string): number => (isSized && value.endsWith('px') ? parseFloat(value) : 0);
  const ratio = isLoaded ? image.naturalWidth / image.naturalHeight : USUAL_RATIO;
  const across =
    length(width) ||
    length(height) * ratio ||
    (width.endsWith('%')
      ? (USUAL_WIDTH * parseFloat(width)) / 100
      : Math.min(USUAL_WIDTH, isLoaded ? image.naturalWidth : Infinity));
  return across * (length(height) || across / ratio);
}

function isUnseen(image: Element): boolean {
  const { display, opacity } = getComputedStyle(image);
  return display === 'none' || opacity === '0';
}

/** Its area, halved for each sign that it is a spacer, a blur, a sticker, or the second picture that a hover shows. */
function weightOf(image: HTMLImageElement): number {
  const doubts = [
    isUnseen(image),
    image.matches('[aria-hidden=true],[role=presentation]'),
    isInline(image.src) && !isLazy(image),
    isInline(image.src) && !isLazy(image) && !image.alt,
    /\.svg($|\?)/.test(image.src),
  ];
  return areaOf(image) / 2 ** doubts.filter(Boolean).length;
}

function mainOf([first, ...others]: HTMLImageElement[]): HTMLImageElement | undefined {
  return (
    first &&
    others.reduce((main, other) => (weightOf(other) > weightOf(main) * CLEAR_LEAD ? other : main), first)
  );
}

/** The main one of those nearest to an element: in it, or else in the first of its ancestors that has any. */
function nearest(element: Element | null, thumbnails: HTMLImageElement[]): HTMLImageElement | undefined {
  if (!element || !thumbnails.length) return undefined;
  const inside = thumbnails.filter((thumbnail) => element.contains(thumbnail));
  return mainOf(inside) ?? nearest(element.parentElement, thumbnails);
}

function overlap(first: Element, second: Element): boolean {
  const [one, other] = [first.getBoundingClientRect(), second.getBoundingClientRect()];
  const [x, y] = [one.x + one.width / 2, one.y + one.height / 2];
  return x > other.left && x < other.right && y > other.top && y < other.bottom;
}

/** The item's main picture, and those others that are pictures in their own right. */
function picturesIn(item: Element): HTMLImageElement[] {
  const thumbnails = thumbnailsIn(item);
  const main = mainOf(thumbnails);
  if (!main) return [];
  const controls = enlargeControlsIn(item);
  function standsAlone(other: HTMLImageElement, main: HTMLImageElement): boolean {
    if (other.matches(FULL) || controls.some((each) => each.contains(other) && !each.contains(main)))
      return !overlap(other, main);
    const share = overlap(other, main) ? BADGE_SHARE.over : BADGE_SHARE.beside;
    return !isUnseen(other) && weightOf(other) > weightOf(main) * share;
  }
  return [main, ...thumbnails.filter((other) => other !== main && standsAlone(other, main))];
}

/** The picture at `clicked`, or else the item's main one. */
export function choosePicture(item: Element, clicked: Element = item): Picture | undefined {
  const pictures = picturesIn(item);
  const links = pictureLinksIn(item);
  const thumbnail = nearest(clicked, pictures);
  const isOurs = (element: Element): boolean => nearest(element, pictures) === thumbnail;
  const ownLinks = links.filter(isOurs);
  const linkRound = ownLinks.find((link) => link.contains(thumbnail ?? clicked));
  const linksOver = ownLinks.filter((link) => !thumbnail || liesOver(link, item));

  // A link in the words, such as "Floor plan", is to a picture of its own.
  const clickedLink = links.find((link) => link.contains(clicked));
  if (clickedLink && clickedLink !== linkRound && !linksOver.includes(clickedLink))
    return { offer: { named: [clickedLink.href], sized: [], plain: [] } };

  // The innermost comes first.
  const fulls = [...all(item, FULL).reverse(), ...(item.matches(FULL) ? [item] : [])].filter(isOurs);
  const named = [
    ...fulls.map((holder) => absolute(holder.getAttribute(FULL_ATTRIBUTE) ?? '', holder)),
    ...[clickedLink, linkRound, ...linksOver].flatMap((link) => link?.href ?? []),
  ];
  if (!thumbnail) return named.length ? { offer: { named, sized: [], plain: [] } } : undefined;
  named.push(...fullFiles(thumbnail));
  return { thumbnail, offer: { named, sized: sizedFiles(thumbnail), plain: plainFiles(thumbnail) } };
}
