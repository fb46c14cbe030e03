import { length } from './kinds.js';
import { squash } from './text.js';

/** The least width of the window, in px, that each name stands for. */
const DEVICE_WIDTHS = { tablet: 768, desktop: 1024 };

/** A width of the container in px, or a named width of the window. */
type Threshold = number | 'tablet' | 'desktop';

export interface Step<Value = unknown> {
  threshold: Threshold;
  value: Value;
}

/** A value that varies with width. The last step that applies wins. */
export type Breakpoints<Value = unknown> = Step<Value>[];

export interface Widths {
  container: number;
  window: number;
}

export const isBreakpoints = (value: unknown): value is Breakpoints => Array.isArray(value);

export const isOfWindow = ({ threshold }: Step): boolean => typeof threshold === 'string';
const isOfContainer = (step: Step): boolean => !isOfWindow(step);

export const pixelsOf = ({ threshold }: Step): number =>
  typeof threshold === 'string' ? DEVICE_WIDTHS[threshold] : threshold;

/**
 * The widest named width that the window has reached, or 0. A media query is asked because `innerWidth` is
 * rounded, and on a phone grows with a page that overflows.
 */
export const windowWidth = (view: Window): number =>
  Object.values(DEVICE_WIDTHS).findLast((width) => view.matchMedia(`(min-width:${width}px)`).matches) ?? 0;

/** The value in force, or `undefined` below the first breakpoint. */
export const valueAt = <Value>(steps: Breakpoints<Value>, widths: Widths): Value | undefined =>
  steps.findLast((step) => (isOfWindow(step) ? widths.window : widths.container) >= pixelsOf(step))?.value;

/** Gives `undefined` if the width or the value could not be read. */
export function stepOf(width: string, value: unknown): Step | undefined {
  const name = squash(width);
  const threshold = name === 'tablet' || name === 'desktop' ? name : length.parse(width);
  return threshold === undefined || value === undefined ? undefined : { threshold, value };
}

/** Sorts the chosen steps among themselves, and leaves the others in their places. */
function sortAmong(steps: Breakpoints, isChosen: (step: Step) => boolean): Breakpoints {
  const falling = steps
    .filter(isChosen)
    .sort((first, second) => pixelsOf(first) - pixelsOf(second))
    .reverse();
  return steps.map((step) => (isChosen(step) ? (falling.pop() ?? step) : step));
}

/** Lays the steps of one element's classes over a weaker value. Editors reorder classes, so they are sorted. */
export function layOver(weaker: unknown, steps: Breakpoints): Breakpoints {
  const plain = weaker === undefined ? [] : [{ threshold: 0, value: weaker }];
  const below = isBreakpoints(weaker) ? weaker : plain;
  return [...below, ...sortAmong(sortAmong(steps, isOfContainer), isOfWindow)];
}

/** The `600:`, `, 600 px : ` or `tablet:` before a value. It captures the width. */
const WIDTH_AND_COLON = /(?:^|[,;]? )([^ :]+(?: px| rem)?) ?: ?/i;

/** Reads `1 600:2 tablet:3`. Widths in px may come in any order. */
export function parseBreakpoints(text: string, parse: (text: string) => unknown): Breakpoints | undefined {
  const [plain, ...widthsAndValues] = text.replace(/\s+/g, ' ').split(WIDTH_AND_COLON);
  if (plain) widthsAndValues.unshift('0', plain);
  const steps: Breakpoints = [];
  for (let index = 0; index < widthsAndValues.length; index += 2) {
    const [width = '', value = ''] = widthsAndValues.slice(index, index + 2);
    const step = stepOf(width, parse(value));
    if (!step) return undefined;
    steps.push(step);
  }
  return sortAmong(steps, isOfContainer);
}
