// Finds an item's main picture, and what it takes for that to grow without covering anything.
import { all, allFrom } from '../../dom/elements.js';
import { boxOf } from '../../dom/measure.js';
import { LIVE } from '../../render/attributes.js';

/** In px: boxes that differ by no more than this have the same edge. */
const SLACK = 1.5;
/** A picture that covers less of its item is an avatar or a logo. */
const LEAST_SHARE = 0.1;
const PSEUDO_ELEMENTS = ['::before', '::after'] as const;

const areaOf = ({ width, height }: DOMRect): number => width * height;
const isPositioned = (element: Element): boolean => getComputedStyle(element).position !== 'static';

const liesWithin = (inner: DOMRect, outer: DOMRect): boolean =>
  Math.max(outer.left - inner.left, outer.top - inner.top) < SLACK &&
  Math.max(inner.right - outer.right, inner.bottom - outer.bottom) < SLACK;

const overlaps = (one: DOMRect, other: DOMRect): boolean =>
  Math.min(one.right, other.right) - Math.max(one.left, other.left) > SLACK &&
  Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > SLACK;

/** From an element's parent up to its item. */
const ancestorsWithin = (element: HTMLElement, item: HTMLElement): HTMLElement[] =>
  element === item || !element.parentElement
    ? []
    : [element.parentElement, ...ancestorsWithin(element.parentElement, item)];

export const isMedia = (element: Element): boolean => element.matches('img,video:not([controls])');

function hasPhotoBehind(element: Element): boolean {
  const { backgroundImage, backgroundAttachment } = getComputedStyle(element);
  return backgroundImage.includes('url(') && !backgroundAttachment.includes('fixed');
}

/** The largest picture, video or background, leaving out those of a carousel inside the item. */
export function mainPictureOf(item: HTMLElement): HTMLElement | undefined {
  const own = item.parentElement?.closest(`[${LIVE}]`);
  let [largest, largestArea]: [HTMLElement | undefined, number] = [
    undefined,
    areaOf(boxOf(item)) * LEAST_SHARE,
  ];
  for (const element of allFrom(item, '*')) {
    const area = isMedia(element) || hasPhotoBehind(element) ? areaOf(boxOf(element)) : 0;
    // Of two that are as large, the later lies on top.
    if (area && area >= largestArea && element.closest(`[${LIVE}]`) === own)
      [largest, largestArea] = [element, area];
  }
  return largest;
}

/** A box around the picture that can cut it off at its own edges, and would cut off nothing else. */
export function frameOf(picture: HTMLElement, item: HTMLElement): HTMLElement | undefined {
  const { position, borderRadius } = getComputedStyle(picture);
  return ancestorsWithin(picture, item).find((frame) => {
    const style = getComputedStyle(frame);
    const isBlock = !/^(inline|contents)$/.test(style.display);
    const holdsIt = position !== 'absolute' || isPositioned(frame);
    const keepsCorners = borderRadius === '0px' || borderRadius === style.borderRadius;
    const losesNothing = style.overflow !== 'visible' || frame.scrollHeight - frame.clientHeight < SLACK;
    return isBlock && holdsIt && keepsCorners && losesNothing && liesWithin(boxOf(frame), boxOf(picture));
  });
}

/** Whether something lies on the picture now that would lie under it once it is scaled, and so painted later. */
function wouldRiseAboveSomething(picture: HTMLElement, item: HTMLElement): boolean {
  const hasEarlyOverlay = (ancestor: Element): boolean => {
    const { content, position, zIndex } = getComputedStyle(ancestor, '::before');
    return content !== 'none' && position === 'absolute' && !(Number(zIndex) > 0);
  };
  const staysAbove = (element: HTMLElement): boolean =>
    [element, ...ancestorsWithin(element, item)].some((box) => {
      const follows = picture.compareDocumentPosition(box) === picture.DOCUMENT_POSITION_FOLLOWING;
      const isRaised = Number(getComputedStyle(box).zIndex) > 0 || (follows && isPositioned(box));
      return isRaised && !box.contains(picture);
    });
  const liesOnIt = (element: Element): boolean =>
    !element.contains(picture) && overlaps(boxOf(element), boxOf(picture));
  return (
    ancestorsWithin(picture, item).some(hasEarlyOverlay) ||
    all(item, '*').some((element) => liesOnIt(element) && !staysAbove(element))
  );
}

/** If the picture must be kept under what lies on it: the box whose background it must still lie above. */
export function groundOf(picture: HTMLElement, item: HTMLElement): HTMLElement | undefined {
  if (isPositioned(picture) || !wouldRiseAboveSomething(picture, item)) return undefined;
  return ancestorsWithin(picture, item).find((ancestor) => {
    const { backgroundColor, backgroundImage } = getComputedStyle(ancestor);
    return ancestor === item || backgroundImage !== 'none' || backgroundColor !== 'rgba(0, 0, 0, 0)';
  });
}

/** A background cannot be scaled, but a copy of it can, on a pseudo-element that the page does not use. */
export function freePseudoElementOf(element: HTMLElement, item: HTMLElement): string | undefined {
  // It has to be positioned, which must not shift what the page has placed inside it.
  const mayBePositioned =
    isPositioned(element) ||
    liesWithin(boxOf(item), boxOf(element)) ||
    !all(element, '*').some((inner) => getComputedStyle(inner).position === 'absolute');
  return PSEUDO_ELEMENTS.find(
    (name) => mayBePositioned && getComputedStyle(element, name).content === 'none',
  );
}
