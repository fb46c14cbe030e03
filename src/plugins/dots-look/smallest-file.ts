// Finds the smallest file that an item offers of its first picture.
import { allFrom } from '../../dom/elements.js';

/** An address, and its width or density. A comma inside an address, as picture services write them, parts nothing. */
const CANDIDATE = /([^\s,]\S*?)(?:,+(?=\s|$)|\s+([\d.]+)[wx]\s*(?:,|$)|\s*$|\s+,)/g;
/** A file narrower than this, in px, is a blurred stand-in. */
const LEAST_WIDTH = 48;
/** A picture that says it is no wider than this, in px, is an icon or an emoji. */
const ICON_WIDTH = 32;
/** So many of an item's elements are asked for a background, which is seldom deep inside it. */
const MOST_ASKED = 12;

function smallestIn(srcset: string): string | undefined {
  const files = [...srcset.matchAll(CANDIDATE)].map(([, url, size = 1]) => ({ url, size: Number(size) }));
  files.sort((one, other) => one.size - other.size);
  return (files.find(({ size }) => size >= LEAST_WIDTH) ?? files[0])?.url;
}

/** A lazy loader keeps the real addresses in attributes of its own, until the picture comes into view. */
const addressIn = (element: Element, name: 'src' | 'srcset'): string =>
  element.getAttribute(`data-${name}`) ||
  element.getAttribute(`data-lazy-${name}`) ||
  element.getAttribute(name) ||
  '';

function fileOf(picture: Element): string | undefined {
  if (picture.matches('video')) return picture.poster;
  const sources = picture.parentElement?.matches('picture') ? allFrom(picture.parentElement, 'source') : [];
  const srcsets = [picture, ...sources].map((element) => addressIn(element, 'srcset'));
  return smallestIn(srcsets.find(Boolean) ?? '') ?? addressIn(picture, 'src');
}

const isIcon = (picture: Element): boolean =>
  /^\d+$/.test(picture.getAttribute('width') ?? '') && Number(picture.getAttribute('width')) <= ICON_WIDTH;

/** Beside an `img`, a background that is not sized to its box is a pattern or an icon. */
function backgroundOf(element: HTMLElement, item: HTMLElement): string | undefined {
  const { backgroundImage, backgroundSize } = getComputedStyle(element);
  if (!/cover|100%/.test(backgroundSize) && item.querySelector('img')) return undefined;
  return /url\("(.+?)"\)/.exec(backgroundImage)?.[1]?.replace(/\\(.)/g, '$1') ?? element.dataset.bg;
}

/** The first picture's smallest file, and the element that offers it. A background comes before what lies on it. */
export function smallestFileIn(item: HTMLElement): { url: string; owner: HTMLElement } | undefined {
  for (const [order, owner] of allFrom(item, '*').entries()) {
    const isPicture = owner.matches('img,video');
    const url = isPicture ? !isIcon(owner) && fileOf(owner) : order < MOST_ASKED && backgroundOf(owner, item);
    if (url) return { url, owner };
  }
  return undefined;
}
