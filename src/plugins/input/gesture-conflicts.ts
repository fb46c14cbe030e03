// Who else may have a use for a pointer that pulls the row.
import { windowOf } from '../../dom/elements.js';
import { pathInside } from '../../dom/events.js';
import { CELL } from '../../render/attributes.js';
import type { Carousel } from '../../runtime/plugin.js';
import { FIELD, isLayer, scrollsDown, scrollsSideways } from '../shared/gestures.js';

/** A row that takes this share of the window's height leaves little else to scroll the page by. */
const SCREEN_HIGH = 0.8;

export const isZoomed = ({ scale }: VisualViewport): boolean => scale > 1.01;

/** Whether a press belongs to something in an item: a field, a map, a dialog or a box that scrolls the same way. */
export function isForWidget({ row }: Carousel, press: PointerEvent): boolean {
  const scrollsAlong = row.axis.y ? scrollsDown : scrollsSideways;
  const takesPress = (element: Element): boolean =>
    element.matches(`${FIELD},audio,[draggable=true],[${CELL}~=aside]`) ||
    isLayer(element) ||
    getComputedStyle(element).touchAction === 'none' ||
    (press.pointerType === 'touch' && scrollsAlong(element));
  return press.defaultPrevented || pathInside(press).some(takesPress);
}

/** Whether a swipe that would move the row this way is better spent on the page. */
export function isForPage(carousel: Carousel, direction: number): boolean {
  const { container, row, position, box } = carousel;
  const { visualViewport, innerHeight, document } = windowOf(container);
  if (visualViewport && isZoomed(visualViewport)) {
    const { offsetLeft, width } = visualViewport;
    const room =
      direction * row.axis.x > 0 ? document.documentElement.clientWidth - offsetLeft - width : offsetLeft;
    if (row.axis.y || room > 1) return true;
  }
  if (!row.axis.y) return false;
  // A ring has no end, and would trap the page.
  const end = direction > 0 ? row.course.lastPosition * row.itemsPerSlot : 0;
  return (
    !carousel.movement.canStep(direction) || (position === end && box.height > SCREEN_HIGH * innerHeight)
  );
}
