// What each kind of value takes, in words, for warnings and the reference.
import { type Kind, length, selector, size, speed, time } from './kinds.js';
import { ENGLISH } from './labels.js';
import { OPTIONS, type SettingKey } from './table.js';

const A_LENGTH = 'a length such as 16, 16px or 1rem';
const PAIRS = 'as "name: value; name: value" or a JSON object';

const BY_PARSER = new Map<unknown, string>([
  [length.parse, A_LENGTH],
  [size.parse, `auto or ${A_LENGTH}, above 0`],
  [speed.parse, 'px a second'],
  [time.parse, 'a time such as 1500, 1500ms or 1.5s'],
  [selector.parse, 'a valid CSS selector'],
]);

const BY_SYNTAX = {
  easing: 'a CSS easing such as ease-out',
  styles: `CSS, ${PAIRS}`,
  labels: `${Object.keys(ENGLISH).join(', ')}, ${PAIRS}`,
};

/** The options that most often have breakpoints. */
const OFTEN_VARIED = ['itemWidth', 'itemHeight', 'itemSpacing', 'numItemsVisible', 'scrollBy', 'peek'];

export function allowedBy({
  parse,
  choices,
  most,
  isWhole,
  amount,
  isSwitch,
  syntax,
}: Kind<unknown>): string {
  if (choices) return `one of ${choices.join(', ')}`;
  if (amount) return `true, false or ${allowedBy(amount)}`;
  if (isSwitch) return 'true or false';
  if (most ?? isWhole) return `a ${isWhole ? 'whole ' : ''}number from 1${most ? ` to ${most}` : ''}`;
  return syntax ? BY_SYNTAX[syntax] : (BY_PARSER.get(parse) ?? 'text');
}

export function allowedFor(key: SettingKey): string {
  if (key === 'isOn') return 'on or off';
  if (key === 'wrappingMethod') return `${allowedBy(OPTIONS[key])}, or loop`;
  return allowedBy(OPTIONS[key]) + (OFTEN_VARIED.includes(key) ? ', or breakpoints such as "1 600:2"' : '');
}
