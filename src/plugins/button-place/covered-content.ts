import { isText } from '../../dom/elements.js';
import { scaleOf } from '../../dom/measure.js';
import { CELL } from '../../render/attributes.js';
import { PARKING_DISTANCE } from '../../render/keyframes.js';
import { ARROW_MARGIN, arrowReach } from '../../render/parts.js';
import { viewFrom } from '../../render/view-place.js';
import type { Carousel } from '../../runtime/carousel.js';

const CONTROL = 'a[href],button,input,select,textarea,[role=button]';
/** In a row lower than this many arrows, such as one of logos, an arrow hides too much of any item. */
const LEAST_HEIGHT_IN_ARROWS = 2.2;

const overlaps = (one: DOMRect, other: DOMRect): boolean =>
  Math.min(one.right, other.right) - Math.max(one.left, other.left) > 1 &&
  Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 1;

const areaOf = ({ width, height }: DOMRect): number => width * height;

const mayMatter = (element: Element): boolean => element.hasChildNodes() || element.matches(CONTROL);

function hasWordsIn(element: Element, isInZone: (rect: DOMRect) => boolean): boolean {
  return [...element.childNodes].some((node) => {
    if (!isText(node) || !node.data.trim()) return false;
    const range = document.createRange();
    range.selectNodeContents(node);
    return [...range.getClientRects()].some(isInZone);
  });
}

/** Whether words or a control lie in any of the zones. A link over a whole picture or card can spare some of itself. */
function hasContentIn(item: Element, itemRect: DOMRect, zones: DOMRect[]): boolean {
  const isInZone = (rect: DOMRect): boolean => zones.some((zone) => overlaps(zone, rect));
  function isCovered(element: Element, rect: DOMRect): boolean {
    const isForScreenReaders = rect.width === 1;
    if (isForScreenReaders) return false;
    // Words lie in their element's box, if it has one. A child may be placed anywhere.
    if (isInZone(rect) || !rect.height) {
      const isSmall = rect.height > 0 && areaOf(rect) < areaOf(itemRect) / 4;
      if ((isSmall && element.matches(CONTROL)) || hasWordsIn(element, isInZone)) return true;
    }
    for (let child = element.firstElementChild; child; child = child.nextElementSibling)
      if (mayMatter(child) && isCovered(child, child.getBoundingClientRect())) return true;
    return false;
  }
  return isCovered(item, itemRect);
}

/** Whether an arrow over the row would cover words or a control, in any displayed item that came to lie under it. */
export function wouldArrowsCoverContent({
  row,
  contents: { rowElement },
  displayed,
  controls,
}: Carousel): boolean {
  const scale = scaleOf(rowElement);
  const view = viewFrom(rowElement, rowElement);
  const size = (arrowReach(controls.layer) - 2 * ARROW_MARGIN) * scale;
  if (!row.axis.y && view.height * scale < size * LEAST_HEIGHT_IN_ARROWS) return true;
  const arrowTop = rowElement.getBoundingClientRect().top + (view.top + view.height / 2) * scale - size / 2;
  const inset = (ARROW_MARGIN - row.track.behind) * scale;
  const gutters = (row.gutters ?? []).map((gutter) => gutter * scale);
  const [leftGutter = 0, rightGutter = 0] = row.axis.x < 0 ? gutters.reverse() : gutters;

  function zonesOver(item: HTMLElement, { left, right, top, bottom, width }: DOMRect): DOMRect[] {
    const middle = (left + right - size) / 2;
    if (row.axis.y)
      return [top + inset, bottom - inset - size].map((y) => new DOMRect(middle, y, size, size));
    // An item that waits to slide in is judged where it will end.
    const shift = new DOMMatrix(getComputedStyle(item).transform).f;
    const y = arrowTop + (shift - (item.matches(`[${CELL}~=parked]`) ? PARKING_DISTANCE : 0)) * scale;
    // Where slices show, any part of an item may come to rest under an arrow.
    if (row.showsSlices) return [new DOMRect(left, y, width, size)];
    const arrowLefts = [left + leftGutter + inset, right - rightGutter - inset - size];
    return arrowLefts.map((x) => new DOMRect(x, y, size, size));
  }
  return displayed.some((item) => {
    const rect = item.getBoundingClientRect();
    return hasContentIn(item, rect, zonesOver(item, rect));
  });
}
