// The switch, list or box that holds one value of an option.
import { element } from '../demo/scripts/element.js';
import { type Input, textBox } from './field.js';
import { FIRST_WAIT, type Option, refusal, tidyValue } from './options.js';
import { wordingOf } from './wording.js';

export interface Control {
  input: Input;
  /** The input, with its unit. */
  element: HTMLElement;
  /** Gives tidy text, or throws a message. */
  read(): string;
  /** `otherwise` is what applies while there is no value. */
  show(value: string, otherwise: string): void;
}

const BARE_NUMBER = /^[\d.,]+$/;

export const hasSwitch = (option: Option): boolean => typeof option.fallback === 'boolean';

function switchControl(): Control {
  const input = element('input', { type: 'checkbox', role: 'switch' });
  return {
    input,
    element: input,
    read: () => String(input.checked),
    show: (value, otherwise) => (input.checked = (value || otherwise) === 'true'),
  };
}

function listControl(choices: string[], titles: Record<string, string> = {}): Control {
  const ordered = new Set([...Object.keys(titles), ...choices]);
  const entries = [...ordered].map((value) => element('option', { value }, titles[value] ?? value));
  const input = element('select', {}, ...entries);
  return {
    input,
    element: input,
    read: () => input.value,
    show: (value, otherwise) => (input.value = value || otherwise),
  };
}

function boxControl(input: HTMLInputElement, read: () => string, unit?: string): Control {
  const suffix = unit ? [element('span', { class: 'unit' }, unit)] : [];
  return {
    input,
    element: element('span', { class: 'box' }, input, ...suffix),
    read,
    show(value, otherwise) {
      // What someone is typing, or has yet to put right, stays as they wrote it.
      if (input !== document.activeElement && !input.hasAttribute('aria-invalid')) input.value = value;
      input.placeholder = otherwise;
    },
  };
}

/** Units as people spell them out, and as Freighter reads them. */
const UNITS_IN_WORDS: [RegExp, string][] = [
  [/(?<=\d)\s*(milli-?seconds?|msecs?)$/i, 'ms'],
  [/(?<=\d)\s*(seconds?|secs?\.?)$/i, 's'],
  [/(?<=\d)\s*(px|pixels?)\s*(a|per|\/)\s*(s|sec|second)$/i, 'px/s'],
  [/(?<=\d)\s*pixels?$/i, 'px'],
  [/(?<=\d)\s*(items?|slides?|cards?|rows?)$/i, ''],
];
const MINUTES = /^(\d+(?:\.\d+)?)\s*min(ute)?s?$/i;

const withShortUnit = (text: string): string =>
  UNITS_IN_WORDS.reduce((shorter, [words, unit]) => shorter.replace(words, unit), text.trim()).replace(
    MINUTES,
    (_, minutes: string) => `${Number(minutes) * 60}s`,
  );

function plainValue(option: Option, text: string): string {
  if (option.canVary && text.includes(':')) throw refusal(option, text);
  if (!option.canVary && option.name !== FIRST_WAIT) return tidyValue(option, text);
  try {
    return tidyValue(option, withShortUnit(text));
  } catch {
    throw refusal(option, text.trim().slice(0, 40));
  }
}

/** People think in seconds, while Freighter reads a bare number as milliseconds. */
function secondsControl(option: Option): Control {
  const input = textBox();
  function read(): string {
    const text = input.value.trim();
    try {
      return plainValue(option, BARE_NUMBER.test(text) ? `${text}s` : text);
    } catch {
      throw refusal({ ...option, allowed: 'a number of seconds, such as 5 or 0.5' }, text.slice(0, 40));
    }
  }
  const inSeconds = (text: string): string => (BARE_NUMBER.test(text) ? String(Number(text) / 1000) : text);
  const box = boxControl(input, read, 'seconds');
  return { ...box, show: (value, otherwise) => box.show(inSeconds(value), inSeconds(otherwise)) };
}

export function controlFor(option: Option): Control {
  const { choices, unit } = wordingOf(option);
  if (option.choices) return listControl(option.choices, choices);
  if (hasSwitch(option)) return switchControl();
  if (unit === 'seconds') return secondsControl(option);
  const input = textBox();
  return boxControl(input, () => plainValue(option, input.value), unit);
}

/** For breakpoints in px, which only a link can bring. */
export function breakpointsControl(option: Option): Control {
  const input = textBox();
  return boxControl(input, () => tidyValue(option, input.value));
}
