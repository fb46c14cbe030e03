import { squash, straighten, trimQuotes } from './text.js';

/** One sort of value. `parse` gives `undefined`, or throws, for text that it does not accept. allowed.ts puts each into words. */
export interface Kind<Value> {
  parse: (text: string) => Value | undefined;
  /** Whether the bare attribute means "on" rather than "left blank". */
  isSwitch?: boolean;
  /** Whether it takes breakpoints, as every size, count, time, switch and choice does. */
  canVary?: boolean;
  choices?: readonly string[];
  /** For a count: its limit, and whether it must be whole. */
  most?: number;
  isWhole?: boolean;
  /** The kind of number that it takes besides on and off. */
  amount?: Kind<number>;
  /** For text with a syntax of its own, which the starter has no use for. `parse` keeps it as it is, and syntaxes.ts reads it. */
  syntax?: 'easing' | 'styles' | 'labels';
}

/** The longest wait that a timer can hold. */
const MAX_TIME = 2 ** 31 - 1;
const MAX_LENGTH = 100_000;

export const boolean: Kind<boolean> = {
  isSwitch: true,
  canVary: true,
  parse(text) {
    const word = squash(text);
    if (/^(true|yes|on|1)$/.test(word)) return true;
    if (/^(false|no|off|0)$/.test(word)) return false;
    return undefined;
  },
};

/** `prefix` may be left out: `smart` is `wrap-smart`. */
export const choice = <Choice extends string>(
  choices: readonly Choice[],
  prefix = '',
  synonym?: (text: string) => Choice | undefined,
): Kind<Choice> => ({
  choices,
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
  least: number,
  most: number,
  scaleOf: (unit: string) => number = () => NaN,
): Kind<number> => ({
  canVary: true,
  parse(text) {
    const [, digits, unit] = DIGITS_AND_UNIT.exec(trimQuotes(text).toLowerCase()) ?? [];
    if (!digits || AMBIGUOUS_COMMA.test(digits)) return undefined;
    const value = Number(digits.replace(',', '.')) * (unit ? scaleOf(unit) : 1);
    return value >= least && value <= most ? value : undefined;
  },
});

export const fractional = (most: number): Kind<number> => ({ ...number(1, most), most });

export function whole(most?: number): Kind<number> {
  const kind = number(1, most ?? Infinity);
  return {
    ...kind,
    most,
    isWhole: true,
    parse(text) {
      const value = kind.parse(text);
      return Number.isSafeInteger(value) ? value : undefined;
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

export const length = number(0, MAX_LENGTH, pixelsIn);

export const speed = number(0, MAX_LENGTH, (unit) => pixelsIn(unit.replace('/s', '')));

export const time = number(0, MAX_TIME, millisecondsIn);

export const size: Kind<number | 'auto'> = {
  canVary: true,
  parse: (text) => (squash(text) === 'auto' ? 'auto' : length.parse(text) || undefined),
};

/** A number that can also be switched on, which gives `usual`, or off, which gives 0. */
export const switchable = (kind: Kind<number>, usual: number): Kind<number> => ({
  ...boolean,
  amount: kind,
  parse(text) {
    const value = kind.parse(text);
    const isOn = boolean.parse(text);
    if (value !== undefined || isOn === undefined) return value;
    return isOn ? usual : 0;
  },
});

export const plainText: Kind<string> = { parse: (text) => text };

export const textIn = <Value>(syntax: Kind<Value>['syntax']): Kind<Value> => ({
  parse: (text) => text as Value,
  syntax,
});

export const selector: Kind<string> = {
  parse(text) {
    const complete = straighten(text).replace(/^>/, ':scope >');
    // An unclosed bracket is forgiven at the very end, so something must follow it.
    new DocumentFragment().querySelector(`${complete},a`);
    return complete;
  },
};
