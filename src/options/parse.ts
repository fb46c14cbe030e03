// Parses options, and says what is wrong with a bad value.
import { allowedFor } from './allowed.js';
import { withoutOverridden } from './breakpoint-text.js';
import { isBreakpoints } from './breakpoints.js';
import { type Entry, kindOf, readEntries } from './entries.js';
import { SYNTAXES } from './syntaxes.js';
import type { SettingKey } from './table.js';

const LONGEST_QUOTED = 200;

function complaintOf(key: SettingKey, { text, source, condition }: Entry): RangeError {
  const use = `is not valid. Use ${allowedFor(key)}.`;
  if (condition) return RangeError(`${source} ${use} End with -from-600, -from-tablet or -from-desktop.`);
  const varies = key === 'isOn' || (kindOf(key).canVary && text.includes(':'));
  const hint = varies ? ' Write breakpoints as "VALUE 600:VALUE tablet:VALUE".' : '';
  return RangeError(`${source}="${text.slice(0, LONGEST_QUOTED)}" ${use}${hint}`);
}

function readSyntax(syntax: string, text: string): unknown {
  try {
    return SYNTAXES[syntax]?.(text);
  } catch {
    // Our own message tells the author more than the parser's would.
    return undefined;
  }
}

/** The value that an option's entries give together, weakest first. Gives `undefined` for a blank, and throws a message for a bad value. */
export function parseEntries(key: SettingKey, entries: readonly Entry[]): unknown {
  const [value, bad] = readEntries(key, entries);
  if (bad) throw complaintOf(key, bad);
  if (isBreakpoints(value)) return withoutOverridden(value);
  const { syntax } = kindOf(key);
  if (!syntax || value === undefined) return value;
  const parsed = readSyntax(syntax, value as string);
  if (parsed === undefined) throw complaintOf(key, entries[0] as Entry);
  return parsed;
}

export const parseOption = (key: SettingKey, text: string, source: string): unknown =>
  parseEntries(key, [{ text, source }]);
