import { withoutOverridden } from './breakpoint-text.js';
import { isBreakpoints } from './breakpoints.js';
import { type Entry, kindOf, parseWith, readEntries } from './entries.js';
import { SYNTAXES } from './syntaxes.js';
import type { SettingKey } from './table.js';

/** As `readEntries`, and it also finishes what the starter has no use for: tidy breakpoints, and values with a syntax. */
export function readOption(key: SettingKey, entries: readonly Entry[]): [value: unknown, bad?: Entry] {
  const [value, bad] = readEntries(key, entries);
  if (isBreakpoints(value)) return [withoutOverridden(value)];
  const { syntax } = kindOf(key);
  if (!syntax || value === undefined) return [value, bad];
  const parsed = parseWith(SYNTAXES[syntax], value as string);
  return [parsed, parsed === undefined ? entries[0] : undefined];
}
