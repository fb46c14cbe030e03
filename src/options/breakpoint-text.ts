import { type Breakpoints, isOfWindow, pixelsOf } from './breakpoints.js';

/** Drops each step that a later one always overrides, so that what is left rises and can be written as text. */
export function withoutOverridden(steps: Breakpoints): Breakpoints {
  const kept: Breakpoints = [];
  const lowest = { container: Infinity, window: Infinity };
  for (const step of steps.toReversed()) {
    const pixels = pixelsOf(step);
    if (pixels >= (isOfWindow(step) ? lowest.window : lowest.container)) continue;
    kept.push(step);
    if (!pixels) break;
    if (isOfWindow(step)) lowest.window = pixels;
    else lowest.container = pixels;
  }
  return kept.reverse();
}

/** The text that `parseBreakpoints` reads back as the same steps. */
export const formatBreakpoints = (steps: Breakpoints): string =>
  steps
    .map(({ threshold, value }) => (threshold || steps.length < 2 ? `${threshold}:` : '') + String(value))
    .join(' ');
