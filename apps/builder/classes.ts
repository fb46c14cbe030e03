// Which values fit in a class, and how they are spelled there.
import { IS_ON, OPTIONS, type Option } from './options.js';
import { type Step, stepsOf } from './screens.js';

/** A class cannot hold a space, and many editors strip any other punctuation too. */
const PLAIN_WORD = /^[\w-]+$/;

function wordFor({ name, canVary }: Option, value: string): string {
  // In a class, `items-card` always means the selector `.card`.
  if (name === 'items') return value.startsWith('.') ? value.slice(1) : '';
  if (name === 'thumbnails-for') return value.replace(/^#/, '');
  return canVary ? value.replace('.', '_') : value;
}

function modifierFor(option: Option, value: string): string | undefined {
  const { name } = option;
  if (name === IS_ON) return value === 'true' ? 'on' : 'off';
  if (option.isSwitch && value === 'true') return name;
  const word = wordFor(option, value);
  // The longest name wins when a class is read, so `load` cannot be given the value `path-1`.
  const isMisread = [...OPTIONS.keys()].some(
    (other) => other.length > name.length && `${name}-${word}-`.startsWith(`${other}-`),
  );
  return PLAIN_WORD.test(word) && !isMisread ? `${name}-${word}` : undefined;
}

function classFor(option: Option, { from, value }: Step): string | undefined {
  const modifier = modifierFor(option, value);
  const ending = from ? `-from-${from.replace('.', '_')}` : '';
  return modifier && `freighter--${modifier}${ending}`;
}

/** The classes that set an option, or `undefined` if it does not fit in classes. */
export function classesFor(option: Option, text: string): string[] | undefined {
  const steps = option.canVary ? stepsOf(text) : [{ value: text }];
  const classes = steps.map((step) => classFor(option, step));
  if (!classes.every((name) => name !== undefined)) return undefined;
  return classes.filter((name) => name !== 'freighter--on');
}
