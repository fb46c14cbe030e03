import { clamp, modulo } from '../../model/numbers.js';
import { restingPlace } from '../../render/row.js';
import type { Carousel, Scope } from '../../runtime/plugin.js';
import { timingOf } from '../../runtime/timing.js';
import { isOperable } from '../shared/gestures.js';

/** The place that lies this far along the present lap, from 0 to 1. */
function placeAt({ row, slot }: Carousel, progress: number): number {
  const first = slot - modulo(slot, row.course.total);
  const start = restingPlace(row, first);
  return start + progress * (restingPlace(row, first + row.course.lastPosition) - start);
}

function moveTo(carousel: Carousel, progress: number): void {
  const { row, options, motion } = carousel;
  if (!row.restsAnywhere)
    return carousel.movement.goTo(
      Math.round(progress * row.course.lastPosition) * row.itemsPerSlot,
      'release',
    );
  const timing = motion.kind === 'held' ? undefined : timingOf(options, 'release', true);
  carousel.movement.glideTo(placeAt(carousel, progress), 'release', timing);
}

/** Dragging the thumb moves the view with it, and a click beside it brings it there. */
export function followThumb(carousel: Carousel, scope: Scope, bar: HTMLElement, thumb: HTMLElement): void {
  /** While it is pressed: how many px past the thumb's middle it is held. */
  let grip: number | undefined;
  let progress = 0;

  /** In px on the screen, along the axis: from an element's middle to the pointer, and the element's length. */
  function measure(element: Element, { clientX, clientY }: PointerEvent): [offset: number, length: number] {
    const { x, y } = carousel.row.axis;
    const { left, top, width, height } = element.getBoundingClientRect();
    return y ? [clientY - top - height / 2, height] : [x * (clientX - left - width / 2), width];
  }

  function aim(event: PointerEvent): void {
    const [offset, length] = measure(bar, event);
    const room = length - measure(thumb, event)[1];
    progress = clamp(0.5 + (offset - (grip ?? 0)) / room || 0, 0, 1);
  }

  function letGo(isMeant: boolean): void {
    const wasPressed = grip !== undefined;
    grip = undefined;
    if (wasPressed && (isMeant || carousel.motion.kind === 'held')) moveTo(carousel, progress);
  }

  scope.listen(bar, 'pointerdown', (event) => {
    if (event.button !== 0 || !isOperable(carousel)) return;
    const [offset, length] = measure(thumb, event);
    grip = Math.abs(offset) <= length / 2 ? offset : 0;
    aim(event);
    if (event.isTrusted) bar.setPointerCapture(event.pointerId);
  });
  scope.listen(bar, 'pointermove', (event) => {
    if (grip === undefined) return;
    aim(event);
    carousel.movement.holdAt(placeAt(carousel, progress));
  });
  scope.listen(bar, 'pointerup', () => letGo(true));
  // The browser has taken the pointer to scroll the page, or the bar has gone from under it.
  scope.listen(bar, 'lostpointercapture', () => letGo(false));
  scope.onEnd(() => letGo(false));
}
