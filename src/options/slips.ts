// Points out names that are nearly an option's.
import { warn } from '../dom/warn.js';
import { KEYS_BY_NAME, LONG_PREFIX, MAIN_ATTRIBUTE, nameOf } from './names.js';
import { complaintOf } from './parse.js';
import type { Wording } from './settings.js';
import type { OptionKey } from './table.js';
import { squash } from './text.js';
import { CLASS_PREFIX, splitModifier } from './written.js';

/** Our other long attributes that are one slip from an option's name. */
const NO_OPTIONS = ['row', 'made'];

let spellings: Map<string, OptionKey> | undefined;

/** Made on demand, since options that are spelled as in the manual start without it. */
const keysBySpelling = (): Map<string, OptionKey> =>
  (spellings ??= new Map(
    [...KEYS_BY_NAME].flatMap(([name, key]) => [name, key].map((spelling) => [squash(spelling), key])),
  ));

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
  return keysBySpelling().get(typed) ?? [...keysBySpelling()].find(isNear)?.[1];
}

/** Points out a name that is no option. */
function warnOfName(element: Element, typed: string, meant?: string): void {
  warn(element, `${typed} is not an option.${meant ? ` Did you mean ${meant}?` : ''}`);
}

/** Tells the author of what could not be read, unless it may be someone else's. */
export const WORDING: Wording = {
  complaintOf,
  onClass(element, modifier) {
    const [meant] = splitModifier(modifier, (name) => keyMeant(name, true));
    if (meant) warnOfName(element, CLASS_PREFIX + modifier, CLASS_PREFIX + nameOf(meant));
  },
  onAttribute(element, prefix, name) {
    const meant = NO_OPTIONS.includes(name) ? undefined : keyMeant(name, prefix === LONG_PREFIX);
    if (meant) warnOfName(element, prefix + name, prefix + nameOf(meant));
  },
  onKey: (element, name) => warnOfName(element, name, keyMeant(name, true)),
  onJson: (element, text, error) =>
    warn(element, `${MAIN_ATTRIBUTE}="${text}" is not valid JSON. ${String(error)}`),
};
