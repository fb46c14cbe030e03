import { windowOf } from '../../dom/elements.js';
import { listen, originOf, pathInside } from '../../dom/events.js';
import { usesArrows } from '../shared/gestures.js';
import type { Point, Zoom } from './zoom.js';

/** Px of travel before a press becomes a drag. */
const SLOP = 8;
/** A swipe counts if it would pass this many px, were it to coast for `COAST_MS`. */
const THRESHOLD = 70;
const COAST_MS = 200;
/** A hand that has rested this long has no speed left. */
const REST_MS = 80;
const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_REACH = 40;
/** Px of wheel that double the size. */
const WHEEL_DOUBLING = 80;
/** Up to this window width the dialog fills the screen, as in the stylesheet, and has no backdrop. */
const PHONE_WIDTH = 600;

/** What the hand works on. */
export interface Subject {
  /** Absent while a detail is shown. */
  zoom: () => Zoom | undefined;
  hold: (offset: Point) => void;
  /** Goes to the neighbour on the left (-1) or the right (1), or back to its place (0). */
  release: (side: number) => void;
  close: () => void;
}

const pointOf = ({ clientX, clientY }: MouseEvent): Point => [clientX, clientY];
const between = ([fromX, fromY]: Point, [toX, toY]: Point): Point => [toX - fromX, toY - fromY];
const distance = (from: Point, to: Point): number => Math.hypot(...between(from, to));

/** A field, a map or a carousel in a detail. */
const takesSwipes = (element: HTMLElement): boolean =>
  usesArrows(element) || /none|pan/.test(getComputedStyle(element).touchAction);

export function followGestures(dialog: HTMLElement, subject: Subject, signal: AbortSignal): void {
  const viewport = visualViewport as VisualViewport;
  const pointers = new Map<number, PointerEvent>();
  let press: PointerEvent | undefined;
  let lastTap: PointerEvent | undefined;
  let gesture: 'tap' | 'swipe' | 'dismiss' | 'zoom' = 'tap';
  let coast: Point = [0, 0];
  let isOnBackdrop = false;

  function down(event: PointerEvent): void {
    const { target, clientX, clientY } = event;
    const zoom = subject.zoom();
    const isOnControl = originOf(event) !== target;
    if (event.isPrimary) {
      const { left, right, top, bottom } = dialog.getBoundingClientRect();
      isOnBackdrop = zoom
        ? !isOnControl && !originOf(event).matches('img') && innerWidth > PHONE_WIDTH
        : target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
      pointers.clear();
      press = event;
      gesture = 'tap';
    }
    // In a detail, the mouse selects text and a second finger zooms the page.
    const isTaken =
      !zoom && (event.pointerType === 'mouse' || !event.isPrimary || pathInside(event).some(takesSwipes));
    if (!event.button && !isOnControl && !isTaken) pointers.set(event.pointerId, event);
  }

  function move(event: PointerEvent): void {
    const before = pointers.get(event.pointerId);
    if (!before || !press) return;
    const zoom = subject.zoom();
    const other = [...pointers.values()].find((pointer) => pointer !== before);
    const [from, to] = [pointOf(before), pointOf(event)];
    const [byX, byY] = between(from, to);
    const [x, y] = between(pointOf(press), to);
    if (other && gesture !== 'zoom') {
      // Two fingers seldom land together, so the first may have begun a swipe.
      subject.release(0);
      gesture = 'zoom';
    } else if (gesture === 'tap') {
      if (Math.hypot(x, y) < SLOP) return;
      if (zoom?.isZoomed()) gesture = 'zoom';
      else if (Math.abs(x) > Math.abs(y)) gesture = 'swipe';
      else if (zoom) gesture = 'dismiss';
      else return;
    }
    pointers.set(event.pointerId, event);
    const pace = other ? 0 : COAST_MS / Math.max(event.timeStamp - before.timeStamp, 1);
    coast = [byX * pace, byY * pace];

    if (gesture !== 'zoom') subject.hold(gesture === 'swipe' ? [x, 0] : [0, y]);
    else if (other) {
      // The point between the fingers moves half as far as the one finger has.
      const still = pointOf(other);
      const middle: Point = [(still[0] + from[0]) / 2, (still[1] + from[1]) / 2];
      zoom?.pull([byX / 2, byY / 2], distance(still, to) / distance(still, from) || 1, middle);
    } else zoom?.pull([byX, byY]);
  }

  function up(event: PointerEvent): void {
    const before = pointers.get(event.pointerId);
    pointers.delete(event.pointerId);
    if (!before || !press || pointers.size) return;
    const zoom = subject.zoom();
    const isLifted = event.type === 'pointerup';
    if (event.timeStamp - before.timeStamp > REST_MS) coast = [0, 0];

    if (gesture === 'zoom') {
      zoom?.pull(coast);
      zoom?.settle();
    } else if (gesture !== 'tap') {
      const axis = gesture === 'swipe' ? 0 : 1;
      const travel = between(pointOf(press), pointOf(before))[axis];
      const direction = Math.sign(travel);
      // A flick back takes the swipe back.
      const counts = isLifted && (travel + coast[axis]) * direction > THRESHOLD;
      if (counts && axis) subject.close();
      else subject.release(counts ? -direction : 0);
    } else if (isLifted && originOf(event).matches('img')) tap(event);
  }

  function tap(event: PointerEvent): void {
    const isSecond =
      lastTap &&
      event.timeStamp - lastTap.timeStamp < DOUBLE_TAP_MS &&
      distance(pointOf(lastTap), pointOf(event)) < DOUBLE_TAP_REACH;
    // A finger zooms with its second tap, and a mouse with its first click, so a double click does not undo itself.
    if (event.pointerType === 'touch' ? isSecond : !isSecond) subject.zoom()?.toggle(pointOf(event));
    lastTap = isSecond ? undefined : event;
  }

  /** A page that is itself zoomed needs the fingers, to pan and to zoom out. */
  const yieldToPageZoom = (): void => {
    dialog.style.touchAction = viewport.scale > 1.01 ? 'auto' : '';
  };
  yieldToPageZoom();
  listen(viewport, 'resize', yieldToPageZoom, { signal });
  listen(windowOf(dialog), 'resize', () => subject.zoom()?.settle(), { signal });
  listen(dialog, 'pointerdown', down);
  listen(dialog.ownerDocument, 'pointermove', move, { signal, capture: true });
  listen(dialog.ownerDocument, 'pointerup', up, { signal, capture: true });
  listen(dialog.ownerDocument, 'pointercancel', up, { signal, capture: true });
  listen(dialog, 'wheel', (event) => {
    const zoom = subject.zoom();
    if (!zoom || originOf(event) !== event.target) return;
    event.preventDefault();
    // A pinch on a trackpad arrives as a wheel with Ctrl.
    if (event.ctrlKey) zoom.pull([0, 0], 2 ** (-event.deltaY / WHEEL_DOUBLING), pointOf(event));
    else zoom.pull([-event.deltaX, -event.deltaY]);
    zoom.settle();
  });
  // Not a press that began inside and slid out, as when selecting text, nor a click from the keyboard.
  listen(dialog, 'click', ({ detail }) => {
    if (detail && isOnBackdrop && gesture === 'tap') subject.close();
  });
}
