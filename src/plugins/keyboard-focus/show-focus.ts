// Keeps the keyboard focus in sight, without a change to the author's styles.
import { all } from '../../dom/elements.js';
import { boxOf, pixels, scaleOf } from '../../dom/measure.js';
import { addPart } from '../../render/parts.js';
import type { Carousel } from '../../runtime/plugin.js';

/** In px, as in show-focus.css. */
const RING_WIDTH = 4;
/** A control that covers more than this share of what has the focus makes way. */
const MOST_COVERED = 0.2;

const areaOf = ({ width, height }: DOMRect): number => Math.max(0, width) * Math.max(0, height);
const grow = ({ x, y, width, height }: DOMRect, by: number): DOMRect =>
  new DOMRect(x - by, y - by, width + 2 * by, height + 2 * by);

/** With `Math.max` and `Math.min` the part that two boxes share, and the other way round the box that holds both. */
function combine(one: DOMRect, other: DOMRect, start = Math.max, end = Math.min): DOMRect {
  const [x, y] = [start(one.x, other.x), start(one.y, other.y)];
  return new DOMRect(x, y, end(one.right, other.right) - x, end(one.bottom, other.bottom) - y);
}

/** As in an overlay that only a hover shows. One that the focus shows has begun its transition by now. */
function isTransparentIn(cell: Element, element: Element | null): boolean {
  if (!element || element === cell) return false;
  const isTransparent = getComputedStyle(element).opacity === '0' && !element.getAnimations().length;
  return isTransparent || isTransparentIn(cell, element.parentElement);
}

/**
 * Draws a ring where the row or the `cell`, an item or an aside, would cut off the page's own.
 * It also clears any control off `focused`. The function that it gives undoes both.
 */
export function showFocus(
  { controls: { layer }, row, contents, options }: Carousel,
  cell: HTMLElement,
  focused: Element,
): () => void {
  const style = getComputedStyle(focused);
  // An inline link is only one line high, whatever picture it holds.
  const picture = style.display === 'inline' ? focused.querySelector('img,svg') : null;
  const isUnseen = isTransparentIn(cell, focused);
  const box = isUnseen ? boxOf(cell) : combine(boxOf(focused), boxOf(picture ?? focused), Math.min, Math.max);
  const view = boxOf(layer);
  const isCutByCell = focused !== cell && getComputedStyle(cell).overflow !== 'visible';
  const room = contents.asides.includes(cell) ? boxOf(contents.rowElement) : view;
  const frame = isCutByCell ? combine(room, boxOf(cell)) : room;
  const ownRing = grow(box, Math.max(pixels(style.outlineOffset) + pixels(style.outlineWidth), 0));
  const isCut =
    (isCutByCell || row.isClipped || row.showsSlices) &&
    areaOf(combine(ownRing, frame)) < areaOf(ownRing) - 1;
  // A theme that takes outlines away has no other sign for an item that only we made focusable, or for a linked picture.
  const isOurStop = focused === cell && cell.hasAttribute('tabindex');
  const opensLightbox = options.lightbox && focused.matches('a') && !focused.textContent.trim();
  const isMissing = isUnseen || (style.outlineStyle === 'none' && (isOurStop || opensLightbox));

  const inTheWay = all(layer, ':scope>[part]').filter(
    (control) => areaOf(combine(boxOf(control), box)) > areaOf(box) * MOST_COVERED,
  );
  const { x, y, width, height } = combine(grow(box, RING_WIDTH), frame);
  const scale = scaleOf(layer);
  const ring = (isCut || isMissing) && width > 0 && height > 0 ? addPart(layer, 'div') : undefined;
  if (ring) {
    ring.className = 'ring';
    // From the layer's start, since crowded controls may take columns at its end.
    const lead = getComputedStyle(layer).direction === 'rtl' ? view.right - x - width : x - view.x;
    // The end margin takes its room back, so that it widens none of the controls' columns.
    ring.style.marginInline = `${lead / scale}px ${-(lead + width) / scale}px`;
    ring.style.marginTop = `${(y - view.y) / scale}px`;
    ring.style.width = `${width / scale}px`;
    ring.style.height = `${height / scale}px`;
  }
  for (const control of inTheWay) control.classList.add('in-the-way');
  return () => {
    ring?.remove();
    for (const control of inTheWay) control.classList.remove('in-the-way');
  };
}
