// Turns what the page says of one option into its value.
import { type Breakpoints, layOver, parseBreakpoints, stepOf } from './breakpoints.js';
import { type Kind, boolean } from './kinds.js';
import { nameOf } from './names.js';
import { OPTIONS, type SettingKey } from './table.js';
import { squash, unquote } from './text.js';

/** What one source says of one option. `source` is the name it stands under, for messages. */
export interface Entry {
  text: string;
  source: string;
  /** Of a class with `-from-`: the width after those words, and the element that has the class. */
  condition?: { width: string; owner: Element };
}

export const kindOf = (key: SettingKey): Kind<unknown> => (key === 'isOn' ? boolean : OPTIONS[key]);

/** Editors write a bare attribute as `data-dots=""`, `data-dots="dots"` or `data-dots="data-dots"`. */
const isOwnName = (key: SettingKey, text: string): boolean =>
  key !== 'isOn' && squash(text).replace(/^data(freighter)?/, '') === squash(nameOf(key));

/** Gives `undefined` if the parser throws, since our own message tells the author more than the parser's would. */
export function parseWith(parse: Kind<unknown>['parse'], text: string): unknown {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

const parsePlain = (key: SettingKey, text: string): unknown =>
  parseWith(kindOf(key).parse, kindOf(key).isSwitch && isOwnName(key, text) ? 'true' : text);

/** From a breakpoint on, a count can be handed back to the page: `1 tablet:auto`. */
const parseStep = (key: SettingKey, text: string): unknown =>
  key === 'numItemsVisible' && squash(text) === 'auto' ? 'auto' : parsePlain(key, text);

/** A switch that is given no value is on. */
const tidy = (key: SettingKey, typed: string): string =>
  kindOf(key).isSwitch && !squash(typed) ? 'true' : unquote(typed);

/** The value that an option's entries give together, weakest first. A blank gives `undefined`. It stops at a bad entry. */
export function readEntries(key: SettingKey, entries: readonly Entry[]): [value: unknown, bad?: Entry] {
  let value: unknown;
  const stepsByOwner = new Map<Element, Breakpoints>();
  for (const entry of entries) {
    const { condition } = entry;
    const text = tidy(key, entry.text);
    if (condition) {
      const step = stepOf(condition.width, parseStep(key, text));
      if (!step) return [undefined, entry];
      stepsByOwner.set(condition.owner, [...(stepsByOwner.get(condition.owner) ?? []), step]);
    } else if (text) {
      const varies = kindOf(key).canVary && text.includes(':');
      value = varies ? parseBreakpoints(text, (part) => parseStep(key, part)) : parsePlain(key, text);
      if (value === undefined) return [value, entry];
    }
  }
  return [[...stepsByOwner.values()].reduce(layOver, value)];
}
