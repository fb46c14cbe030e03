import { isText } from '../../dom/elements.js';

const CONTROL = 'a[href],button,input,select,textarea,[role=button]';
/** In a row lower than this many arrows, such as one of logos, an arrow hides too much of any item. */
export const LEAST_HEIGHT_IN_ARROWS = 2.2;

const overlaps = (one: DOMRect, other: DOMRect): boolean =>
  one.right > other.left + 1 &&
  other.right > one.left + 1 &&
  one.bottom > other.top + 1 &&
  other.bottom > one.top + 1;

const areaOf = ({ width, height }: DOMRect): number => width * height;

function hasWordsIn(element: Element, isInZone: (rect: DOMRect) => boolean): boolean {
  return [...element.childNodes].some((node) => {
    if (!isText(node) || !node.data.trim()) return false;
    const range = document.createRange();
    range.selectNodeContents(node);
    return [...range.getClientRects()].some(isInZone);
  });
}

/** Whether words or a control lie in any of the zones. A link over a whole picture or card can spare some of itself. */
export function hasContentIn(item: Element, itemRect: DOMRect, zones: DOMRect[]): boolean {
  const isInZone = (rect: DOMRect): boolean => zones.some((zone) => overlaps(zone, rect));
  // An inline link is only one line high, whatever picture it holds.
  const isSmallControl = (element: Element): boolean =>
    element.matches(CONTROL) &&
    areaOf((element.querySelector('img') ?? element).getBoundingClientRect()) < areaOf(itemRect) / 4;
  function isCovered(element: Element, rect: DOMRect): boolean {
    const isForScreenReaders = rect.width === 1;
    if (isForScreenReaders) return false;
    // Words lie in their element's box, if it has one. A child may be placed anywhere.
    if (isInZone(rect) || !rect.height) {
      if ((rect.height && isSmallControl(element)) || hasWordsIn(element, isInZone)) return true;
    }
    return [...element.children].some(
      (child) =>
        (child.firstChild ?? child.matches(CONTROL)) && isCovered(child, child.getBoundingClientRect()),
    );
  }
  return isCovered(item, itemRect);
}
