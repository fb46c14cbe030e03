// The options, from the library's own table, and their values as tidy text. Empty text means the default.
import { formatBreakpoints } from '../../src/options/breakpoint-text.js';
import { isBreakpoints } from '../../src/options/breakpoints.js';
import { parseOption } from '../../src/options/parse.js';
import { sameValue } from '../../src/options/compare.js';
import type { SettingKey } from '../../src/options/table.js';
import table from './options.json';

export interface Option {
  key: string;
  /** As in an attribute, such as `scroll-by`. */
  name: string;
  description: string;
  fallback: unknown;
  allowed: string;
  isSwitch: boolean;
  canVary: boolean;
  choices?: string[];
}

/** By option name. */
export type Values = Record<string, string>;

const MAX_LENGTH = 500;

/** Whether it is a carousel at all, which `data-freighter` itself says. */
export const IS_ON = 'carousel';
/** `data-freighter-interval`, on the first item. */
export const FIRST_WAIT = 'first-interval';

const BESIDE_THE_TABLE: Option[] = [
  {
    key: 'isOn',
    name: IS_ON,
    description: '',
    fallback: true,
    allowed: 'on or off',
    isSwitch: true,
    canVary: true,
  },
  {
    key: 'autoScrollInterval',
    name: FIRST_WAIT,
    description: '',
    fallback: '',
    allowed: 'a time such as 8s',
    isSwitch: false,
    canVary: false,
  },
];

export const OPTIONS: ReadonlyMap<string, Option> = new Map(
  [...table, ...BESIDE_THE_TABLE].map((option) => [option.name, option]),
);

export function optionNamed(name: string): Option {
  const option = OPTIONS.get(name);
  if (option) return option;
  throw Error(`There is no option “${name.slice(0, 40)}”.`);
}

/** What Freighter makes of the text. Throws if it would refuse it. */
export const parsed = ({ key, name }: Option, text: string): unknown =>
  parseOption(key as SettingKey, text, name);

export function refusal({ allowed }: Option, text: string): Error {
  return Error(`“${text}” is not valid. Use ${allowed.replace(/, or breakpoints.*/, '')}.`);
}

/** The tidy spelling of typed text. Throws a message for the person who typed it. */
export function tidyValue(option: Option, typed: string): string {
  const text = typed.replace(/\s+/g, ' ').trim();
  if (text.length > MAX_LENGTH) throw Error(`That is too long. Use at most ${MAX_LENGTH} characters.`);
  if (!text || option.allowed === 'text') return text;
  let value: unknown;
  try {
    value = parsed(option, text);
  } catch {
    throw refusal(option, text);
  }
  if (isBreakpoints(value) && !option.canVary) throw refusal(option, text);
  return textOfValue(option, value, text);
}

/** The tidy spelling of what Freighter has made of `written`. Styles and labels stay as they were written. */
export function textOfValue(option: Option, value: unknown, written: string): string {
  if (isBreakpoints(value)) return formatBreakpoints(value);
  if (typeof value === 'object')
    return sameValue({ ...Object(option.fallback), ...value }, option.fallback) ? '' : written.trim();
  return value === undefined ? '' : `${value as string | number | boolean}`;
}
