// Values as the guide teaches them, for the code that a person copies: `loop` and `5s`.
import { type Values, optionNamed } from './options.js';
import { stepsOf, textOf } from './screens.js';
import { wordingOf } from './wording.js';

const wrapping = (value: string): string => (value === 'wrap-simple' ? 'loop' : value.replace('wrap-', ''));
const inSeconds = (value: string): string => `${Number(value) / 1000}s`;

const eachStep = (text: string, spell: (value: string) => string): string =>
  textOf(stepsOf(text).map(({ from, value }) => ({ from, value: spell(value) })));

export function asTaught(name: string, text: string): string {
  if (name === 'wrap') return eachStep(text, wrapping);
  return wordingOf(optionNamed(name)).unit === 'seconds' ? eachStep(text, inSeconds) : text;
}

export const allAsTaught = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, text]) => [name, asTaught(name, text)]));
