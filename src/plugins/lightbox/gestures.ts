import { windowOf } from '../../dom/elements.js';
import { listen, originOf, pathInside } from '../../dom/events.js';
import { isOutside, takesSwipes } from './places.js';
import { ignoreSecondPress, isSecondPress } from './second-press.js';
import type { Subject } from './subject.js';
import { type Point, pointOf } from './zoom.js';

/** Px of travel before a press becomes a drag. */
const SLOP = 8;
/** A swipe counts if it would pass this many px, were it to coast for `COAST_MS`. */
const THRESHOLD = 70;
const COAST_MS = 200;
/** A hand that has rested this long has no speed left. */
const REST_MS = 80;
/** Up to this window width the dialog fills the screen, as in the stylesheet, and has no backdrop. */
const PHONE_WIDTH = 600;

const between = ([fromX, fromY]: Point, [toX, toY]: Point): Point => [toX - fromX, toY - fromY];
const distance = (from: Point, to: Point): number => Math.hypot(...between(from, to));

export function followGestures(dialog: HTMLElement, subject: Subject, signal: AbortSignal): void {
  const viewport = windowOf(dialog).visualViewport as VisualViewport;
  const pointers = new Map<number, PointerEvent>();
  let press: PointerEvent | undefined;
  let lastTap: PointerEvent | undefined;
  let gesture: 'tap' | 'swipe' | 'dismiss' | 'zoom' = 'tap';
  let coast: Point = [0, 0];
  let isOnBackdrop = false;
  let isOnPicture = false;

  function down(event: PointerEvent): void {
    const { target } = event;
    const zoom = subject.zoom();
    const isOnControl = originOf(event) !== target;
    if (event.isPrimary) {
      isOnPicture = Boolean(zoom) && !isOnControl && originOf(event).matches('img');
      isOnBackdrop = zoom
        ? !isOnControl && !isOnPicture && innerWidth > PHONE_WIDTH
        : target === dialog && isOutside(dialog, event);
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
    } else if (isLifted && event.pointerType === 'touch' && isOnPicture) tap(event);
  }

  /** A finger zooms with its second tap. */
  function tap(event: PointerEvent): void {
    const isSecond = lastTap && isSecondPress(lastTap, event);
    if (isSecond) subject.zoom()?.toggle(pointOf(event));
    lastTap = isSecond ? undefined : event;
  }

  function click(event: MouseEvent): void {
    // Not a press that began inside and slid out, as when selecting text, nor a click from the keyboard.
    if (!event.detail || gesture !== 'tap') return;
    if (isOnBackdrop) subject.close();
    else if (isOnPicture && press?.pointerType !== 'touch') subject.zoom()?.toggle(pointOf(event));
    else return;
    ignoreSecondPress(event);
  }

  /** A page that is itself zoomed needs the fingers, to pan and to zoom out. */
  const yieldToPageZoom = (): void => {
    dialog.style.touchAction = viewport.scale > 1.01 ? 'auto' : '';
  };
  yieldToPageZoom();
  listen(viewport, 'resize', yieldToPageZoom, { signal });
  listen(dialog, 'pointerdown', down);
  listen(dialog.ownerDocument, 'pointermove', move, { signal, capture: true });
  listen(dialog.ownerDocument, 'pointerup', up, { signal, capture: true });
  listen(dialog.ownerDocument, 'pointercancel', up, { signal, capture: true });
  listen(dialog, 'click', click);
}
