import { OPTION_KEYS, type OptionKey } from './table.js';
import { kebabCase, squash } from './text.js';

export const MAIN_ATTRIBUTE = 'data-freighter';
export const SHORT_PREFIX = 'data-';
export const LONG_PREFIX = `${MAIN_ATTRIBUTE}-`;

const SHORTENED: Partial<Record<OptionKey, string>> = { resizingMethod: 'resize', wrappingMethod: 'wrap' };

/** The name in attributes and classes: `scroll-by`, `resize`, `wrap`. */
export const nameOf = (key: OptionKey): string => SHORTENED[key] ?? kebabCase(key);

export const KEYS_BY_NAME = new Map(OPTION_KEYS.map((key) => [nameOf(key), key])).set('centre', 'center');

/** The option that a name spells in any case, with or without dashes. */
export function keySpelled(name: string): OptionKey | undefined {
  const typed = squash(name);
  return [...KEYS_BY_NAME].find((spellings) => spellings.map(squash).includes(typed))?.[1];
}
