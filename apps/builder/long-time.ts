// A time copied from another slider is in milliseconds, while the builder's boxes count seconds.
import type { Option } from './options.js';
import { stepsOf } from './screens.js';
import { wordingOf } from './wording.js';

/** So many seconds are more likely to be a number of milliseconds. */
const SUSPECT_SECONDS = 100;

/** Nothing, unless the option is a time and its value is suspiciously long. */
export function remarkOnTime(option: Option, text: string): string {
  if (wordingOf(option).unit !== 'seconds') return '';
  const seconds = Math.max(...stepsOf(text).map(({ value }) => Number(value) / 1000));
  if (seconds < SUSPECT_SECONDS) return '';
  return `That is about ${Math.round(seconds / 60)} minutes, because this box counts seconds. If you meant ${seconds} milliseconds, type ${seconds / 1000}.`;
}
