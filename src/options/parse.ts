import { type Breakpoints, layOver, parseBreakpoints, stepOf } from './breakpoints.js';
import { type Kind, boolean } from './kinds.js';
import { LONG_PREFIX, SHORT_PREFIX, nameOf } from './names.js';
import { OPTIONS, type SettingKey } from './table.js';
import { squash, unquote } from './text.js';

/** What one source says of one option. `source` is the name it stands under, for messages. */
export interface Entry {
  text: string;
  source: string;
  /** Of a class with `-from-`: the width after those words, and the element that has the class. */
  condition?: { width: string; owner: Element };
}

const ON_OR_OFF: Kind<boolean> = { ...boolean, allowed: 'on or off' };
const LONGEST_QUOTED = 200;

export const kindOf = (key: SettingKey): Kind<unknown> => (key === 'isOn' ? ON_OR_OFF : OPTIONS[key]);

/** Editors write a bare attribute as `data-dots=""`, `data-dots="dots"` or `data-dots="data-dots"`. */
const isOwnName = (key: SettingKey, text: string): boolean =>
  key !== 'isOn' &&
  ['', SHORT_PREFIX, LONG_PREFIX].some((prefix) => squash(prefix + nameOf(key)) === squash(text));

function parsePlain(key: SettingKey, text: string): unknown {
  const { parse, isSwitch } = kindOf(key);
  try {
    return parse(isSwitch && isOwnName(key, text) ? 'true' : text);
  } catch {
    // Our own message tells the author more than the parser's would.
    return undefined;
  }
}

/** From a breakpoint on, a count can be handed back to the page: `1 tablet:auto`. */
const parseStep = (key: SettingKey, text: string): unknown =>
  key === 'numItemsVisible' && squash(text) === 'auto' ? 'auto' : parsePlain(key, text);

/** A switch that is given no value is on. */
const tidy = (key: SettingKey, typed: string): string =>
  kindOf(key).isSwitch && !squash(typed) ? 'true' : unquote(typed);

/** Gives `undefined` for a blank, and throws a message for a bad value. */
export function parseOption(key: SettingKey, typed: string, source: string): unknown {
  const { allowed, canVary } = kindOf(key);
  const text = tidy(key, typed);
  if (!text) return undefined;
  const varies = canVary && text.includes(':');
  const value = varies ? parseBreakpoints(text, (part) => parseStep(key, part)) : parsePlain(key, text);
  if (value !== undefined) return value;
  const hint = varies || key === 'isOn' ? ' Write breakpoints as "VALUE 600:VALUE tablet:VALUE".' : '';
  throw RangeError(`${source}="${typed.slice(0, LONGEST_QUOTED)}" is not valid. Use ${allowed}.${hint}`);
}

/** The value that an option's entries give together, weakest first. Throws a message if one is bad. */
export function parseEntries(key: SettingKey, entries: readonly Entry[]): unknown {
  let value: unknown;
  const stepsByOwner = new Map<Element, Breakpoints>();
  for (const { text, source, condition } of entries) {
    if (!condition) {
      value = parseOption(key, text, source);
      continue;
    }
    const step = stepOf(condition.width, parseStep(key, tidy(key, text)));
    if (!step)
      throw RangeError(
        `${source} is not valid. Use ${kindOf(key).allowed}. End with -from-600, -from-tablet or -from-desktop.`,
      );
    stepsByOwner.set(condition.owner, [...(stepsByOwner.get(condition.owner) ?? []), step]);
  }
  return [...stepsByOwner.values()].reduce(layOver, value);
}
