import { clamp } from '../core/numbers.js';
import { pitchAt, placeAfter } from '../core/track.js';
import { listen, originOf, swallow } from '../dom/elements.js';
import type { Carousel, Feature } from '../engine/carousel.js';
import { FIELD, isOperable } from './toolkit.js';

/** Px of travel before a press becomes a drag. */
const SLOP = 6;
/** A slow drag counts once it has gone this far, in px, or a quarter of an item if that is less. */
const THRESHOLD = 60;
/** In px a millisecond, over the last `FLICK_MS`. */
const FLICK_SPEED = 0.3;
const FLICK_MS = 100;
/** How much of a pull beyond an end is followed. */
const RESISTANCE = 0.3;

/** Of nested carousels, the inner one hears the pointer first and takes it. */
let dragged: Carousel | undefined;

function holdAt(carousel: Carousel, place: number): void {
  carousel.isMoving = true;
  carousel.show({ from: place, to: place, timing: {}, isFree: true });
}

function resisted(carousel: Carousel, place: number): number {
  const { isRing, lastPosition } = carousel.layout.course;
  const within = isRing ? place : clamp(place, 0, carousel.restingPlace(lastPosition));
  return within + (place - within) * RESISTANCE;
}

/** Follows one press until the pointer lifts. */
function follow(carousel: Carousel, press: PointerEvent, onDrag: () => void): void {
  const { container, stage } = carousel;
  const gesture = new AbortController();
  const [x, y] = carousel.layout.axis.forward;
  const scale = container.getBoundingClientRect().width / container.offsetWidth || 1;
  const trail = [{ time: press.timeStamp, travel: 0 }];
  /** From the slot it is heading for, so that it holds good when items come and go. */
  let grip: number | undefined;
  let travel = 0;

  function take(): number {
    const place = stage.place();
    holdAt(carousel, place);
    carousel.refresh();
    return place - carousel.slot;
  }
  const placeNow = (): number => placeAfter(carousel.layout.track, carousel.slot + (grip ?? 0), travel);

  function move(event: PointerEvent): void {
    if (!event.buttons) return finish(event);
    const [deltaX, deltaY] = [press.clientX - event.clientX, press.clientY - event.clientY];
    const along = deltaX * x + deltaY * y;
    if (dragged !== carousel) {
      if (dragged || Math.abs(along) < SLOP || Math.abs(along) < Math.abs(deltaX * y + deltaY * x)) return;
      dragged = carousel;
      grip ??= take();
      onDrag();
      // So that an iframe under the pointer does not take it away.
      if (event.isTrusted) container.setPointerCapture(event.pointerId);
    }
    getSelection()?.removeAllRanges();
    travel = along / scale;
    trail.push({ time: event.timeStamp, travel });
    holdAt(carousel, resisted(carousel, placeNow()));
  }

  function itemsToMove(time: number): number {
    const recent = trail.find((point) => time - point.time <= FLICK_MS);
    const speed = (recent && (travel - recent.travel) / (time - recent.time)) || 0;
    const isFlick = Math.abs(speed) > FLICK_SPEED;
    const direction = Math.sign(travel);
    const isFar = Math.abs(travel) > Math.min(THRESHOLD, pitchAt(carousel.layout.track, carousel.slot) / 4);
    const passed = (placeNow() - carousel.slot) * direction;
    // A flick back takes the drag back, and a move caught early just carries on to where it was going.
    if (!(isFlick ? speed * direction > 0 && passed >= -carousel.stride / 2 : isFar && passed > 0)) return 0;
    return direction * Math.max(carousel.stride, Math.round(passed));
  }

  function finish(event: Event): void {
    gesture.abort();
    if (dragged === carousel) dragged = undefined;
    if (grip === undefined) return;
    carousel.stepBy(event.type === 'pointerup' ? itemsToMove(event.timeStamp) : 0, 'release');
  }

  if (carousel.isMoving) grip = take();
  const { signal } = gesture;
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    listen(
      document,
      type,
      (event) => event.pointerId === press.pointerId && (type === 'pointermove' ? move : finish)(event),
      signal,
      true,
    );
  }
  listen(container, 'dragstart', swallow, signal);
  listen(window, 'blur', finish, signal);
  listen(carousel.signal, 'abort', finish, signal);
}

export const drag: Feature = (carousel) => {
  const { container, overlay, signal } = carousel;
  let wasDrag = false;

  listen(
    container,
    'pointerdown',
    (event) => {
      wasDrag = false;
      const origin = originOf(event);
      const isTaken =
        origin.closest(`${FIELD},audio,[data-freighter-cell=aside]`) || overlay.layer.contains(origin);
      if (event.button || !event.isPrimary || isTaken || !isOperable(carousel) || !carousel.options.draggable)
        return;
      follow(carousel, event, () => (wasDrag = true));
    },
    signal,
  );
  // A click from the keyboard or from script has no `detail`, and is never the end of a drag.
  listen(container, 'click', (event) => wasDrag && event.detail && swallow(event), signal, true);
};
