import { warn } from '../dom/warn.js';
import { OPTION_KEYS, type OptionKey } from './table.js';
import { kebabCase, squash } from './text.js';

export const MAIN_ATTRIBUTE = 'data-freighter';
export const SHORT_PREFIX = 'data-';
export const LONG_PREFIX = `${MAIN_ATTRIBUTE}-`;

const SHORTENED: Partial<Record<OptionKey, string>> = { resizingMethod: 'resize', wrappingMethod: 'wrap' };

/** The name in attributes and classes: `scroll-by`, `resize`, `wrap`. */
export const nameOf = (key: OptionKey): string => SHORTENED[key] ?? kebabCase(key);

export const KEYS_BY_NAME = new Map(OPTION_KEYS.map((key) => [nameOf(key), key])).set('centre', 'center');

export const KEYS_BY_ATTRIBUTE = new Map(
  [SHORT_PREFIX, LONG_PREFIX].flatMap((prefix) =>
    [...KEYS_BY_NAME].map(([name, key]) => [prefix + name, key]),
  ),
);

export const OPTION_ATTRIBUTES = [...KEYS_BY_ATTRIBUTE.keys()];

let spellings: Map<string, OptionKey> | undefined;

/** Made on demand, since options that are spelled as in the manual start without it. */
const keysBySpelling = (): Map<string, OptionKey> =>
  (spellings ??= new Map(
    [...KEYS_BY_NAME].flatMap(([name, key]) => [name, key].map((spelling) => [squash(spelling), key])),
  ));

/** The option that a name spells in any case, with or without dashes. */
export const keySpelled = (name: string): OptionKey | undefined => keysBySpelling().get(squash(name));

/** Whether one letter added, dropped, changed or swapped with the next turns one word into the other. */
function isOneSlipApart(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 1) return false;
  let same = 0;
  while (same < word.length && typed[same] === word[same]) same++;
  const [rest, wanted] = [typed.slice(same), word.slice(same)];
  return (
    [rest, rest.slice(1)].some((tail) => tail === wanted || tail === wanted.slice(1)) ||
    `${rest[1]}${rest[0]}${rest.slice(2)}` === wanted
  );
}

/** Short words one slip from ours, such as `item` or `star`, are usually someone else's. */
const SHORTEST_WITH_SLIPS = 8;

/** The option that a name nearly spells. `isOurs` when the name is surely addressed to us. */
export function keyMeant(name: string, isOurs: boolean): OptionKey | undefined {
  const typed = squash(name);
  const isNear = ([word]: [string, OptionKey]): boolean =>
    (isOurs || word.length >= SHORTEST_WITH_SLIPS) && isOneSlipApart(typed, word);
  return keySpelled(name) ?? [...keysBySpelling()].find(isNear)?.[1];
}

/** Points out a name that is no option. */
export function warnOfName(element: Element, typed: string, meant?: string): void {
  warn(element, `${typed} is not an option.${meant ? ` Did you mean ${meant}?` : ''}`);
}
