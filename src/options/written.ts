import { warn } from '../dom/warn.js';
import { boolean } from './kinds.js';
import { KEYS_BY_NAME, keyMeant, keySpelled, nameOf } from './names.js';
import type { OptionKey } from './table.js';
import { asText, parseObject, unquote } from './text.js';

export const MAIN_ATTRIBUTE = 'data-freighter';
export const ASKING = `[${MAIN_ATTRIBUTE}],.freighter`;
const CLASS_PREFIX = 'freighter--';

/** For each option on the page: its text, and the name it stands under, for messages. */
export type Written = Map<OptionKey, [text: string, source: string]>;

export const isSwitchedOff = (element: Element): boolean =>
  boolean.parse(element.getAttribute(MAIN_ATTRIBUTE) ?? '') === false;

/** Points out a name that is no option. */
export function warnOfName(element: Element, typed: string, meant?: string): void {
  warn(element, `${typed} is not an option.${meant ? ` Did you mean ${meant}?` : ''}`);
}

function readClasses(element: Element, written: Written): void {
  for (const className of element.classList) {
    if (!className.startsWith(CLASS_PREFIX)) continue;
    const words = className.slice(CLASS_PREFIX.length).split('-');
    /** Tries ever shorter names, so that `auto-scroll-interval-5` is not `auto-scroll`. */
    const split = (keyOf: (name: string) => OptionKey | undefined): [OptionKey?, string?] => {
      for (let count = words.length; count; count--) {
        const key = keyOf(words.slice(0, count).join('-'));
        if (key) return [key, words.slice(count).join('-')];
      }
      return [];
    };
    const [key, value = ''] = split((name) => KEYS_BY_NAME.get(name));
    if (key)
      written.set(key, [
        key === 'items' && value ? `.${CSS.escape(value)}` : value,
        `class ${CLASS_PREFIX}${nameOf(key)}`,
      ]);
    else {
      const [meant] = split((name) => keyMeant(name, true));
      if (meant) warnOfName(element, className, CLASS_PREFIX + nameOf(meant));
    }
  }
}

function readObject(element: Element, written: Written, before: Written): void {
  const text = unquote(element.getAttribute(MAIN_ATTRIBUTE) ?? '');
  if (!text.startsWith('{')) return;
  try {
    for (const [name, value] of Object.entries(parseObject(text))) {
      const key = keySpelled(name);
      if (!key) warnOfName(element, name, keyMeant(name, true));
      else if (value !== null) written.set(key, [asText(value), `${MAIN_ATTRIBUTE} ${name}`]);
    }
  } catch (error) {
    warn(element, `${MAIN_ATTRIBUTE}="${text}" is not valid JSON. ${String(error)}`);
    // Broken JSON keeps its last good values, as any bad value does.
    for (const [key, entry] of before) if (entry[1].startsWith(`${MAIN_ATTRIBUTE} `)) written.set(key, entry);
  }
}

function readAttributes(element: Element, written: Written, readsShortNames: boolean): void {
  for (const attribute of element.getAttributeNames()) {
    const [, prefix, isOurs, name = ''] = /^(data-(freighter-)?)(.+)/.exec(attribute) ?? [];
    if (
      !prefix ||
      !(isOurs || readsShortNames) ||
      /^(freighter|row|cell|holder|probe|added|visible|for)$/.test(name)
    )
      continue;
    const key = KEYS_BY_NAME.get(name);
    if (!key) {
      const meant = keyMeant(name, Boolean(isOurs));
      if (meant) warnOfName(element, attribute, prefix + nameOf(meant));
    } else if (isOurs || !element.hasAttribute(`${MAIN_ATTRIBUTE}-${name}`)) {
      written.set(key, [element.getAttribute(attribute) as string, attribute]);
    }
  }
}

/** The options that the page gives a container. Later wins: rules, classes, the JSON object, attributes. */
export function readWritten(container: Element, rules: readonly Element[], before: Written): Written {
  const written: Written = new Map();
  for (const element of [...rules, container]) {
    readClasses(element, written);
    readObject(element, written, before);
    // What only a rule selects may carry another library's `data-items` or `data-dots`.
    readAttributes(element, written, element !== container || !rules.length || element.matches(ASKING));
  }
  return written;
}
