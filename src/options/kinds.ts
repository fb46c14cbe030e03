import { asText, camelCase, isRecord, parseObject, squash, straighten, trimQuotes, unquote } from './text.js';

/** One sort of value. `parse` gives `undefined`, or throws, for text that it does not accept. */
export interface Kind<Value> {
  allowed: string;
  parse: (text: string) => Value | undefined;
  /** Whether the bare attribute means "on" rather than "left blank". */
  isSwitch?: boolean;
  /** Whether it takes breakpoints, as every size, count, time, switch and choice does. */
  canVary?: boolean;
}

/** The longest wait that a timer can hold. */
const MAX_TIME = 2 ** 31 - 1;
const MAX_LENGTH = 100_000;

export const boolean: Kind<boolean> = {
  allowed: 'true or false',
  isSwitch: true,
  canVary: true,
  parse(text) {
    const word = squash(text);
    if (['true', 'yes', 'on', '1'].includes(word)) return true;
    if (['false', 'no', 'off', '0'].includes(word)) return false;
    return undefined;
  },
};

/** `prefix` may be left out: `smart` is `wrap-smart`. */
export const choice = <Choice extends string>(
  choices: readonly Choice[],
  prefix = '',
  synonym?: (text: string) => Choice | undefined,
): Kind<Choice> => ({
  allowed: `one of ${choices.join(', ')}`,
  canVary: true,
  parse(text) {
    const spellings = [squash(text), prefix + squash(text)];
    return choices.find((name) => spellings.includes(squash(name))) ?? synonym?.(text);
  },
});

const DIGITS_AND_UNIT = /^\+?(\d+(?:[.,]\d*)?|[.,]\d+)\s*([a-z/]*)$/;
/** 1,500 is one and a half in Berlin and fifteen hundred in Boston. */
const AMBIGUOUS_COMMA = /^[1-9]\d{0,2},\d{3}$/;

/** `scaleOf` gives what one of a unit is worth, or NaN for a unit that does not belong. */
const number = (
  allowed: string,
  least: number,
  most: number,
  scaleOf: (unit: string) => number = () => NaN,
): Kind<number> => ({
  allowed,
  canVary: true,
  parse(text) {
    const [, digits, unit] = DIGITS_AND_UNIT.exec(trimQuotes(text).toLowerCase()) ?? [];
    if (!digits || AMBIGUOUS_COMMA.test(digits)) return undefined;
    const value = Number(digits.replace(',', '.')) * (unit ? scaleOf(unit) : 1);
    return value >= least && value <= most ? value : undefined;
  },
});

export const fractional = (most: number): Kind<number> => number(`a number from 1 to ${most}`, 1, most);

export function whole(most?: number): Kind<number> {
  const kind = fractional(most ?? Number.MAX_SAFE_INTEGER);
  return {
    ...kind,
    allowed: `a whole number from 1${most ? ` to ${most}` : ''}`,
    parse(text) {
      const value = kind.parse(text);
      return Number.isInteger(value) ? value : undefined;
    },
  };
}

function pixelsIn(unit: string): number {
  if (unit === 'rem') return parseFloat(getComputedStyle(document.documentElement).fontSize);
  return unit === 'px' ? 1 : NaN;
}

function millisecondsIn(unit: string): number {
  if (unit === 's') return 1000;
  return unit === 'ms' ? 1 : NaN;
}

export const length = number('a length such as 16, 16px or 1rem', 0, MAX_LENGTH, pixelsIn);

export const speed = number('px a second', 0, MAX_LENGTH, (unit) => pixelsIn(unit.replace('/s', '')));

export const time = number('a time such as 1500, 1500ms or 1.5s', 0, MAX_TIME, millisecondsIn);

export const size: Kind<number | 'auto'> = {
  allowed: `auto or ${length.allowed}, above 0`,
  canVary: true,
  parse: (text) => (squash(text) === 'auto' ? 'auto' : length.parse(text) || undefined),
};

/** A number that can also be switched on, which gives `usual`, or off, which gives 0. */
export const switchable = (kind: Kind<number>, usual: number): Kind<number> => ({
  ...boolean,
  allowed: `true, false or ${kind.allowed}`,
  parse(text) {
    const value = kind.parse(text);
    const isOn = boolean.parse(text);
    if (value !== undefined || isOn === undefined) return value;
    return isOn ? usual : 0;
  },
});

export const plainText: Kind<string> = { allowed: 'text', parse: (text) => text };

const BEFORE_BRACKET = /^[^(]*/;
/** The words that a dash follows in `ease-in-out`, `cubic-bezier` and `step-end`. */
const WORD_BEFORE_DASH = /(ease|in(?=out)|cubic|step(?!s$))(?=.)/g;

export const easing: Kind<string> = {
  allowed: 'a CSS easing such as ease-out',
  parse(text) {
    const spelled = trimQuotes(text).replace(BEFORE_BRACKET, (name) =>
      squash(name).replace(WORD_BEFORE_DASH, '$&-'),
    );
    // Throws unless the browser knows the easing.
    new KeyframeEffect(null, null, { easing: spelled });
    return spelled;
  },
};

export const selector: Kind<string> = {
  allowed: 'a valid CSS selector',
  parse(text) {
    const complete = straighten(text).replace(/^>/, ':scope >');
    // An unclosed bracket is forgiven at the very end, so something must follow it.
    new DocumentFragment().querySelector(`${complete},a`);
    return complete;
  },
};

const JSON_OPENING = /^[{[]/;
/** Runs up to a semicolon. One inside brackets or quotes, as in a data URL, ends nothing. */
const DECLARATION = /(\([^()]*\)|"[^"]*"|[^;])+/g;
const NAME_AND_VALUE = /^([^:]+):([^]+)/;
const PROPERTY_NAME = /^[a-z-]+$|^--/i;

/** What is not a pair comes out with an empty name. */
function pairsIn(text: string): [name: string, value: unknown][] {
  if (JSON_OPENING.test(text)) return Object.entries(parseObject(text));
  return (text.match(DECLARATION) ?? []).filter(unquote).map((declaration) => {
    const [, name = '', value = ''] = NAME_AND_VALUE.exec(declaration) ?? [];
    return [trimQuotes(name), value.trim()];
  });
}

/** `name: value; name: value`, or a JSON object. Names come out in camel case. */
export const declarations = <Declared>(
  allowed: string,
  isKnown: (name: string) => boolean = () => true,
): Kind<Declared> => ({
  allowed: `${allowed}, as "name: value; name: value" or a JSON object`,
  parse(text) {
    const declared: Record<string, string> = {};
    for (const [name, value] of pairsIn(text)) {
      if (!PROPERTY_NAME.test(name) || !isKnown(name) || isRecord(value)) return undefined;
      if (value !== null) declared[name.startsWith('--') ? name : camelCase(name)] = asText(value);
    }
    return declared as Declared;
  },
});
