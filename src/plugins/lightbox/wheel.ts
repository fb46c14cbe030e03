import { listen, originOf, pathInside } from '../../dom/events.js';
import { scrollsSideways } from '../shared/gestures.js';
import { createStrokeReader } from '../shared/strokes.js';
import type { Subject } from './subject.js';
import { pointOf } from './zoom.js';

/** Px of wheel that double the size. */
const DOUBLING = 80;

/** The wheel zooms and pans a picture, and a sideways stroke on a trackpad steps. */
export function followWheel(dialog: HTMLElement, subject: Subject): void {
  const stepOf = createStrokeReader();
  listen(dialog, 'wheel', (event) => {
    const { ctrlKey, deltaX, deltaY } = event;
    const zoom = subject.zoom();
    // A long caption scrolls.
    const picture = originOf(event).closest('[part=freighter-caption]') ? undefined : zoom;
    // A pinch on a trackpad arrives as a wheel with Ctrl.
    if (picture && ctrlKey) picture.adjust([0, 0], 2 ** (-deltaY / DOUBLING), pointOf(event));
    else if (picture?.isZoomed()) picture.adjust([-deltaX, -deltaY]);
    else {
      // A carousel or a wide table in a detail has its own use for a stroke.
      const isTaken = !zoom && (event.defaultPrevented || pathInside(event).some(scrollsSideways));
      if (isTaken || ctrlKey || Math.abs(deltaX) <= Math.abs(deltaY)) return;
      const side = stepOf(deltaX, event);
      if (side) subject.release(side);
    }
    event.preventDefault();
  });
}
