import { OPTION_KEYS, type OptionKey } from './table.js';
import { kebabCase, squash } from './text.js';

/** The name in attributes and classes: `scroll-by`, `resize`, `wrap`. */
export const nameOf = (key: OptionKey): string =>
  key === 'resizingMethod' ? 'resize' : key === 'wrappingMethod' ? 'wrap' : kebabCase(key);

export const KEYS_BY_NAME = new Map(OPTION_KEYS.map((key) => [nameOf(key), key]));

export const OPTION_ATTRIBUTES = [...KEYS_BY_NAME.keys()].flatMap((name) => [
  `data-${name}`,
  `data-freighter-${name}`,
]);

/** The option that a name spells in any case, with or without dashes. */
export const keySpelled = (name: string): OptionKey | undefined =>
  OPTION_KEYS.find((key) => [squash(key), nameOf(key)].includes(squash(name)));

/** Whether one letter added, dropped, changed or swapped with the next turns one word into the other. */
function isOneSlipApart(typed: string, word: string): boolean {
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
export const keyMeant = (name: string, isOurs: boolean): OptionKey | undefined =>
  keySpelled(name) ??
  OPTION_KEYS.find((key) => {
    const word = nameOf(key).replaceAll('-', '');
    return (
      (isOurs || word.length >= SHORTEST_WITH_SLIPS) &&
      isOneSlipApart(name.replace(/[-_]/g, '').toLowerCase(), word)
    );
  });
