import { asText, camelCase, isRecord, parseObject, squash, straighten, trimDebris, unquote } from './text.js';

/** One sort of value. `parse` gives `undefined`, or throws, for text that it does not accept. */
export interface Kind<Value> {
  allowed: string;
  parse: (text: string) => Value | undefined;
  /** Whether the bare attribute means "on" rather than "left blank". */
  isSwitch?: boolean;
}

/** The longest wait that a timer can hold. */
const MAX_TIME = 2 ** 31 - 1;
const MAX_LENGTH = 100_000;

export const boolean: Kind<boolean> = {
  allowed: 'true or false',
  isSwitch: true,
  parse: (text) =>
    /^(true|yes|on|1)$/.test(squash(text))
      ? true
      : /^(false|no|off|0)$/.test(squash(text))
        ? false
        : undefined,
};

/** `prefix` may be left out: `smart` is `wrap-smart`. */
export const choice = <Choice extends string>(
  choices: readonly Choice[],
  prefix = '',
  synonym?: (text: string) => Choice | undefined,
): Kind<Choice> => ({
  allowed: `one of ${choices.join(', ')}`,
  parse: (text) =>
    choices.find((name) => [squash(text), prefix + squash(text)].includes(squash(name))) ?? synonym?.(text),
});

/** `scaleOf` gives what one of a unit is worth, or NaN for a unit that does not belong. */
const number = (
  allowed: string,
  least: number,
  most: number,
  scaleOf: (unit: string) => number,
): Kind<number> => ({
  allowed,
  parse(text) {
    // 1,500 is one and a half in Berlin and fifteen hundred in Boston.
    const [, digits, unit = ''] =
      /^(?!\+?[1-9]\d{0,2},\d{3}(?!\d))\+?(\d+(?:[.,]\d*)?|[.,]\d+)\s*([a-z/]*)$/.exec(
        trimDebris(text).toLowerCase(),
      ) ?? [];
    const value = Number(digits?.replace(',', '.')) * (unit ? scaleOf(unit) : 1);
    return value >= least && value <= most ? value : undefined;
  },
});

export function whole(most = Number.MAX_SAFE_INTEGER): Kind<number> {
  const { allowed, parse } = number(
    `a whole number from 1${most < MAX_TIME ? ` to ${most}` : ''}`,
    1,
    most,
    () => NaN,
  );
  return { allowed, parse: (text) => (Number.isInteger(parse(text)) ? parse(text) : undefined) };
}

const pixelsIn = (unit: string): number =>
  unit === 'rem' ? parseFloat(getComputedStyle(document.documentElement).fontSize) : unit === 'px' ? 1 : NaN;

export const length = number('a length such as 16, 16px or 1rem', 0, MAX_LENGTH, pixelsIn);

export const speed = number('px a second', 0, MAX_LENGTH, (unit) => pixelsIn(unit.replace('/s', '')));

export const time = number('a time such as 1500, 1500ms or 1.5s', 0, MAX_TIME, (unit) =>
  unit === 's' ? 1000 : unit === 'ms' ? 1 : NaN,
);

export const size: Kind<number | 'auto'> = {
  allowed: `auto or ${length.allowed}, above 0`,
  parse: (text) => (squash(text) === 'auto' ? 'auto' : length.parse(text) || undefined),
};

/** A number that can also be switched on, which gives `usual`, or off, which gives 0. */
export const switchable = (kind: Kind<number>, usual: number): Kind<number> => ({
  allowed: `true, false or ${kind.allowed}`,
  isSwitch: true,
  parse(text) {
    const isOn = boolean.parse(text);
    return kind.parse(text) ?? (isOn === undefined ? isOn : Number(isOn) * usual);
  },
});

export const plainText: Kind<string> = { allowed: 'text', parse: (text) => text };

export const easing: Kind<string> = {
  allowed: 'a CSS easing such as ease-out',
  parse(text) {
    const spelled = trimDebris(text).replace(/^[^(]*/, (name) =>
      squash(name).replace(/(ease|in(?=out)|cubic|step(?!s$))(?=.)/g, '$&-'),
    );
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

/** `name: value; name: value`, or a JSON object. Names come out in camel case. */
export const declarations = <Declared>(
  allowed: string,
  isKnown: (name: string) => boolean = Boolean,
): Kind<Declared> => ({
  allowed: `${allowed}, as "name: value; name: value" or a JSON object`,
  parse(text) {
    const pairs: [string, unknown][] = /^[{[]/.test(text)
      ? Object.entries(parseObject(text))
      : // A semicolon inside brackets or quotes, as in a data URL, ends nothing.
        (text.match(/(\([^()]*\)|"[^"]*"|[^;])+/g) ?? []).filter(unquote).map((pair) => {
          const [, name, value] = /^([^:]+):([^]+)/.exec(pair) as string[];
          return [trimDebris(name as string), (value as string).trim()];
        });
    const declared: Record<string, string> = {};
    for (const [name, value] of pairs) {
      if (!/^[a-z-]+$|^--/i.test(name) || isRecord(value ?? '') || !isKnown(name)) return undefined;
      if (value !== null) declared[name.startsWith('--') ? name : camelCase(name)] = asText(value);
    }
    return declared as Declared;
  },
});
