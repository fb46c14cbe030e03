// Where the page's own CSS puts things.
import { edgeOf, pixels } from '../../dom/measure.js';
import { isNear } from '../../model/numbers.js';

/** In px. `start` and `end` count from the start of the row's content, and the others from inside its top border. */
export interface Place {
  element: HTMLElement;
  start: number;
  end: number;
  top: number;
  bottom: number;
}

export type PlaceOf = (element: HTMLElement) => Place;

type Point = [left: number, top: number];

export const widthOf = ({ start, end }: Place): number => end - start;
export const heightOf = ({ top, bottom }: Place): number => bottom - top;

export const highestOf = (places: Place[]): Place =>
  places.reduce((best, place) => (place.top < best.top ? place : best));

/** In the page as it is laid out, before any transform or scrolling. Browsers round these to whole px. */
function offsetsOf(element: HTMLElement, origins: Map<Element, Point>): Point {
  const parent = element.offsetParent as HTMLElement | null;
  const [left, top] = parent ? originIn(parent, origins) : [0, 0];
  return [left + element.offsetLeft, top + element.offsetTop];
}

/** The point that its children's offsets count from. `origins` keeps it, since siblings share it. */
function originIn(parent: HTMLElement, origins: Map<Element, Point>): Point {
  let origin = origins.get(parent);
  if (!origin) {
    const [left, top] = offsetsOf(parent, origins);
    origin = [left + parent.clientLeft, top + parent.clientTop];
    origins.set(parent, origin);
  }
  return origin;
}

/** Gives the places of elements in a row. A hover effect, a reveal or a scaled ancestor does not count. */
export function placesIn(row: HTMLElement, style: CSSStyleDeclaration): PlaceOf {
  const outer = row.getBoundingClientRect();
  const origins = new Map<Element, Point>();
  const [rowLeft, rowTop] = offsetsOf(row, origins);
  const borderTop = row.clientTop;
  const isRtl = style.direction === 'rtl';
  const startEdge = edgeOf(style, isRtl ? 'Right' : 'Left');
  // The exact figure, unless a transform has made it differ from the rounded one. SVG has no rounded one.
  const untransformed = (exact: number, rounded: number): number =>
    Math.abs(exact - rounded) > 1 ? rounded : exact;
  const outerWidth = untransformed(outer.width, row.offsetWidth);

  const known = new Map<HTMLElement, Place>();

  function measure(element: HTMLElement): Place {
    const rect = element.getBoundingClientRect();
    const [offsetLeft, offsetTop] = offsetsOf(element, origins);
    const width = untransformed(rect.width, element.offsetWidth);
    const left = untransformed(rect.left - outer.left, offsetLeft - rowLeft);
    const top = untransformed(rect.top - outer.top, offsetTop - rowTop) - borderTop;
    const start = (isRtl ? outerWidth - left - width : left) - startEdge;
    return {
      element,
      start,
      end: start + width,
      top,
      bottom: top + untransformed(rect.height, element.offsetHeight),
    };
  }
  return (element) => {
    const place = known.get(element) ?? measure(element);
    known.set(element, place);
    return place;
  };
}

const isSideBySide = (one: Place, other: Place): boolean =>
  one.end <= other.start + 2 || other.end <= one.start + 2;

/** Whether two elements stand in one line. Pictures that have not loaded may have no height. */
export const sharesLine = (one: Place, other: Place): boolean =>
  isSideBySide(one, other) &&
  (isNear(one.top, other.top, 1) || (one.top < other.bottom - 2 && other.top < one.bottom - 2));

/** The gap to the next item, if that stands after it in the same line. */
export function gapAfter(place: Place, next?: Place): number | undefined {
  return next && next.start > place.start && sharesLine(place, next) ? next.start - place.end : undefined;
}

/** Beyond the items that were measured, the later half of them repeats, since a lead card does not. */
export function repeated<Value>(measured: Value[], index: number): Value {
  const period = Math.ceil(measured.length / 2);
  const from = measured.length - period;
  return measured[index < from ? index : from + ((index - from) % period)] as Value;
}

/** The first line, from its start. In columns or a masonry, that is the top item of each column. */
export function firstLineOf(places: Place[]): Place[] {
  const line = places.slice(0, 1);
  for (const place of places.slice(1))
    if (line.every((member) => sharesLine(member, place))) line.push(place);
  return line.sort((one, other) => one.start - other.start);
}

/** A grid or a flex box does, and so does each of its children. */
const holdsItsMargins = (element: Element): boolean =>
  [element, element.parentElement].some((box) => box && /grid|flex/.test(getComputedStyle(box).display));

/** The margin of an element's contents that collapses through its edge. In a grid, that margin stays inside. */
export function escapedMargin(element: Element, side: 'Top' | 'Bottom'): number {
  if (holdsItsMargins(element)) return 0;
  const edge = side === 'Top' ? 'top' : 'bottom';
  const onward = side === 'Top' ? 'nextElementSibling' : 'previousElementSibling';
  let child = side === 'Top' ? element.firstElementChild : element.lastElementChild;
  while (child && !child.getClientRects().length) child = child[onward];
  if (!child || !isNear(child.getBoundingClientRect()[edge], element.getBoundingClientRect()[edge], 0.5))
    return 0;
  const style = getComputedStyle(child);
  if (style.display === 'inline' || style.position === 'absolute') return 0;
  return Math.max(pixels(style[`margin${side}`]), escapedMargin(child, side));
}
