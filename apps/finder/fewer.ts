// How to show fewer items at the size of screen that is being looked at, and leave smaller screens as they are.
import { contentWidthOf } from '../../src/dom/measure.js';
import { formatBreakpoints, withoutOverridden } from '../../src/options/breakpoint-text.js';
import { type Step, layOver, windowWidth } from '../../src/options/breakpoints.js';
import { type Request, adding, spelled } from './requests.js';

const NAMED_WIDTHS: Record<number, Step['threshold']> = { 768: 'tablet', 1024: 'desktop' };
/** In px. A round width is easier to read, and safely below the measured one. */
const ROUNDING = 10;

/** Below a tablet no width has a name, so the carousel's own stands in. */
function thresholdHere(container: HTMLElement): Step['threshold'] {
  const width = contentWidthOf(container);
  return NAMED_WIDTHS[windowWidth(window)] ?? Math.max(1, Math.floor((width - 1) / ROUNDING)) * ROUNDING;
}

export function showingFewer(request: Request, count: number): string {
  const { container, form, given } = request;
  const threshold = thresholdHere(container);
  if (form === 'classes') {
    const rival = [...container.classList].find(
      (name) => name.startsWith('freighter--num-items-visible-') && name.endsWith(`-from-${threshold}`),
    );
    return `${adding(request, 'numItemsVisible', `${count}-from-${threshold}`)}${rival ? ` in place of ${rival}` : ''}`;
  }
  const steps = withoutOverridden(layOver(given.numItemsVisible, [{ threshold, value: count }]));
  const value = formatBreakpoints(steps);
  return given.numItemsVisible === undefined
    ? adding(request, 'numItemsVisible', value)
    : `change the count to ${spelled(request, 'numItemsVisible', value)}`;
}
