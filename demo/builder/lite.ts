// Whether the lite file is enough for a carousel.
import type { Values } from './options.js';
import { stepsOf } from './screens.js';

/** An option that is not listed, such as a new one, is taken to need the full file. */
const IN_LITE =
  /^(carousel|resize|wrap|item-\w+|items|num-items-visible|scroll-by|sync-.*|scrollable|auto-scroll.*|transition-.*|.*button(-hover)?-styles|pause-button|buttons|draggable|dots|labels|start)$/;

function isInLite([name, text]: [string, string]): boolean {
  if (name === 'resize') return stepsOf(text).every(({ value }) => value !== 'page');
  if (name === 'num-items-visible')
    return stepsOf(text).every(({ value }) => Number.isInteger(Number(value)));
  return IN_LITE.test(name);
}

/** `written` holds only what differs from the defaults. */
export const isLiteEnough = (written: Values): boolean => Object.entries(written).every(isInLite);
