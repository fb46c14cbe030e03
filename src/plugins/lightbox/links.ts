// The links and buttons in an item that stand for its picture.
import { allFrom } from '../../dom/elements.js';
import { resolve } from '../../dom/urls.js';
import { hasPictureExtension } from '../shared/picture-link.js';
import { filesOf } from './sources.js';

export const LINK = 'a[href]:not([download])';
/** What WordPress and Squarespace put on a picture to open a lightbox of their own. */
const ENLARGE_CONTROL = 'button.lightbox-trigger,a[class*=gallery-][class*=-lightbox-link]';

/** Whether its extension says so, or its path is that of a picture in the item, as with `/photo/2?w=2400`. */
export function isPictureLink(element: Element, item: Element): element is HTMLAnchorElement {
  if (!element.matches(LINK)) return false;
  const link = element as HTMLAnchorElement;
  if (hasPictureExtension(link)) return true;
  return (
    link.pathname !== link.ownerDocument.location.pathname &&
    allFrom<HTMLImageElement>(item, 'img')
      .flatMap(filesOf)
      .some((url) => resolve(url).pathname === link.pathname)
  );
}

export const pictureLinksIn = (item: Element): HTMLAnchorElement[] =>
  allFrom(item, LINK).filter((link) => isPictureLink(link, item));

export const enlargeControlsIn = (item: Element): HTMLElement[] => [
  ...pictureLinksIn(item),
  ...allFrom(item, ENLARGE_CONTROL),
];

const isLifted = (element: Element, pseudo?: string): boolean =>
  getComputedStyle(element, pseudo).position === 'absolute';

/** A card's link often reaches over all of it, by a pseudo-element. */
export const isStretched = (link: Element): boolean =>
  isLifted(link, '::before') || isLifted(link, '::after');

/** Told from styles, since an item far from the view has no boxes. A link with no words is a cover or a magnifier. */
export function liesOver(link: Element, item: Element): boolean {
  if (!link.textContent.trim() || isStretched(link)) return true;
  return allFrom(item, '*').some((part) => part !== item && part.contains(link) && isLifted(part));
}
