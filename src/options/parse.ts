// Says what is wrong with a bad value.
import { allowedFor } from './allowed.js';
import { type Entry, kindOf } from './entries.js';
import { readOption } from './read-option.js';
import type { SettingKey } from './table.js';

const LONGEST_QUOTED = 200;

export function complaintOf(key: SettingKey, { text, source, condition }: Entry): string {
  const use = `is not valid. Use ${allowedFor(key)}.`;
  if (condition) return `${source} ${use} End with -from-600, -from-tablet or -from-desktop.`;
  const varies = key === 'isOn' || (kindOf(key).canVary && text.includes(':'));
  const hint = varies ? ' Write breakpoints as "VALUE 600:VALUE tablet:VALUE".' : '';
  return `${source}="${text.slice(0, LONGEST_QUOTED)}" ${use}${hint}`;
}

/** Gives `undefined` for a blank, and throws a message for a bad value. */
export function parseOption(key: SettingKey, text: string, source: string): unknown {
  const [value, bad] = readOption(key, [{ text, source }]);
  if (bad) throw RangeError(complaintOf(key, bad));
  return value;
}
