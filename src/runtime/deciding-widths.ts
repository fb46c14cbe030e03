import type { Widths } from '../options/resolve.js';
import { GUESSED_BOX } from '../render/box.js';

/** An update that has had to start again this often is going round in a circle. */
const CIRCLE = 2;

/**
 * The widths that breakpoints go by. An option can itself change the width, as by bringing a scrollbar, and so
 * undo its own cause. Then the greater width decides, until the page changes the width again.
 */
export class DecidingWidths {
  current: Widths = { container: GUESSED_BOX.width, window: GUESSED_BOX.width };
  private lastMeasured = GUESSED_BOX.width;

  take(measured: Widths, restarts: number): void {
    const { lastMeasured } = this;
    if (measured.container === lastMeasured && measured.window === this.current.window) return;
    const container = restarts < CIRCLE ? measured.container : Math.max(measured.container, lastMeasured);
    this.current = { container, window: measured.window };
    this.lastMeasured = measured.container;
  }
}
