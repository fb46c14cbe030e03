// Follows a finger or a mouse that pulls the row. What happens when it lets go is the feature's to say.
import { windowOf } from '../../dom/elements.js';
import { listen, originOf, swallow } from '../../dom/events.js';
import { scaleOf } from '../../dom/measure.js';
import { placeAfter } from '../../model/track.js';
import { withinEnds } from '../../render/row.js';
import type { Carousel, Scope } from '../../runtime/plugin.js';
import { isOperable } from '../shared/gestures.js';
import { isForPage, isForWidget } from './gesture-conflicts.js';
import { markWhileZoomed } from './page-zoom.js';

/** Px of travel before a press becomes a drag. */
const SLOP = 6;
/** The speed of a release is that of this many ms before it. */
const SPEED_WINDOW = 100;
/** How much of a pull beyond an end is followed. */
const RESISTANCE = 0.3;

/** How a pull ended. Onward is positive. */
export interface Release {
  /** Where the pointer would have the view, with no resistance at the ends. */
  place: number;
  /** In px, and in px a millisecond. */
  travel: number;
  speed: number;
  /** The browser took the pointer away, or the window lost the focus. */
  isCancelled: boolean;
}

/** Of nested carousels, the inner one hears the pointer first and takes it. */
let pulled: Carousel | undefined;

function resisted({ row }: Carousel, place: number): number {
  const within = withinEnds(row, place);
  return within + (place - within) * RESISTANCE;
}

/** One press, until the pointer lifts. */
class Pull {
  /** Whether it has gone far enough to be no click. */
  isDrag = false;

  private readonly listening = new AbortController();
  private readonly scale: number;
  private readonly trail: { time: number; travel: number }[];
  /** Where it took hold, from the current slot, so that this holds good when items come and go. */
  private grip?: number;
  private travel = 0;

  constructor(
    private readonly carousel: Carousel,
    private readonly press: PointerEvent,
    private readonly onRelease: (release: Release) => void,
    until: AbortSignal,
  ) {
    const { container } = carousel;
    const { signal } = this.listening;
    this.scale = scaleOf(container);
    this.trail = [{ time: press.timeStamp, travel: 0 }];
    if (carousel.isMoving) this.takeHold();

    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      listen(container.ownerDocument, type, (event) => this.hear(event), { signal, capture: true });
    listen(container, 'dragstart', swallow, { signal });
    for (const type of ['mousedown', 'touchstart'] as const)
      listen(container, type, (event) => this.yieldIfTaken(event), { signal, passive: true });
    listen(windowOf(container), 'blur', (event) => this.finish(event), { signal });
    listen(until, 'abort', (event) => this.finish(event), { signal });
  }

  private get place(): number {
    const { row, slot } = this.carousel;
    return placeAfter(row.track, slot + (this.grip ?? 0), this.travel);
  }

  private hear(event: PointerEvent): void {
    if (event.pointerId !== this.press.pointerId) return;
    if (event.type === 'pointermove' && event.buttons) this.move(event);
    else this.finish(event);
  }

  /** Older widgets take the pointer by these events. On a link or a picture, the page only means to stop a ghost image. */
  private yieldIfTaken(event: Event): void {
    if (event.defaultPrevented && !originOf(event).closest('a,button,img')) this.finish(event);
  }

  private takeHold(): void {
    const { carousel } = this;
    const place = carousel.movement.place();
    carousel.movement.holdAt(place);
    this.grip = place - carousel.slot;
  }

  private move(event: PointerEvent): void {
    const { carousel, press } = this;
    const { x, y } = carousel.row.axis;
    const [deltaX, deltaY] = [press.clientX - event.clientX, press.clientY - event.clientY];
    const along = deltaX * x + deltaY * y;
    if (!this.isDrag) {
      const across = deltaX * y + deltaY * x;
      if (pulled || Math.abs(along) < Math.max(SLOP, Math.abs(across))) return;
      // A finger is always captured. A mouse is only if a widget has asked for it.
      const isForOther =
        event.pointerType === 'touch'
          ? isForPage(carousel, Math.sign(along))
          : originOf(event).hasPointerCapture(event.pointerId);
      if (isForOther) return this.finish(event);
      pulled = carousel;
      this.isDrag = true;
      if (this.grip === undefined) this.takeHold();
      // So that an iframe under the pointer does not take it away.
      if (event.isTrusted) carousel.container.setPointerCapture(event.pointerId);
    }
    if (event.pointerType === 'mouse') windowOf(carousel.container).getSelection()?.removeAllRanges();
    this.travel = along / this.scale;
    this.trail.push({ time: event.timeStamp, travel: this.travel });
    carousel.movement.holdAt(resisted(carousel, this.place));
  }

  private finish({ type, timeStamp }: Event): void {
    this.listening.abort();
    if (this.isDrag) pulled = undefined;
    if (this.grip === undefined) return;
    const { place, travel } = this;
    const recent = this.trail.find(({ time }) => timeStamp - time <= SPEED_WINDOW);
    const speed =
      recent && timeStamp > recent.time ? (travel - recent.travel) / (timeStamp - recent.time) : 0;
    this.onRelease({ place, travel, speed, isCancelled: type !== 'pointerup' });
  }
}

function mayPull(carousel: Carousel, event: PointerEvent): boolean {
  const origin = originOf(event);
  const { rowElement } = carousel.contents;
  const isOnRow = event.composedPath().includes(rowElement) && !carousel.controls.layer.contains(origin);
  return (
    event.button === 0 && event.isPrimary && isOnRow && isOperable(carousel) && !isForWidget(carousel, event)
  );
}

/** `onRelease` must set off a move, which ends the hold. */
export function followPulls(carousel: Carousel, scope: Scope, onRelease: (release: Release) => void): void {
  const { container } = carousel;
  let latest: Pull | undefined;
  scope.listen(container, 'pointerdown', (event) => {
    latest = mayPull(carousel, event) ? new Pull(carousel, event, onRelease, scope.signal) : undefined;
  });

  // `touch-action` does not reach into a box with `overflow: auto`, and cannot depend on the direction.
  function keepFromScrolling(touch: TouchEvent): void {
    if (latest?.isDrag && touch.cancelable) touch.preventDefault();
  }
  scope.listen(container, 'touchmove', keepFromScrolling, { passive: false });
  markWhileZoomed(container, scope);

  function swallowAfterDrag(click: MouseEvent): void {
    // A click from the keyboard or from script has no `detail`, and is never the end of a drag.
    if (latest?.isDrag && click.detail) swallow(click);
  }
  scope.listen(container, 'click', swallowAfterDrag, { capture: true });
}
