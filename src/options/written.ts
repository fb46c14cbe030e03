import type { Entry } from './entries.js';
import { boolean } from './kinds.js';
import { KEYS_BY_NAME, LONG_PREFIX, MAIN_ATTRIBUTE, SHORT_PREFIX, keySpelled, nameOf } from './names.js';
import { OPTIONS, type OptionKey, type SettingKey } from './table.js';
import { asText, parseObject, squash, unquote } from './text.js';

export { MAIN_ATTRIBUTE };
export const ASKING = `[${MAIN_ATTRIBUTE}],.freighter`;
/** How the source of an entry begins, if that is a key of the JSON object. */
export const JSON_SOURCE = `${MAIN_ATTRIBUTE} `;
export const CLASS_PREFIX = 'freighter--';

/** For each option on the page: the strongest entry that holds at every width, then those laid over it. */
export type Written = Map<SettingKey, Entry[]>;

/** Hears of what is no option. */
export interface Unreadable {
  onClass: (element: Element, modifier: string) => void;
  onAttribute: (element: Element, prefix: string, name: string) => void;
  onKey: (element: Element, name: string) => void;
  onJson: (element: Element, text: string, error: unknown) => void;
}

/** What the core adds to the starter's reading. */
interface CloseReader extends Unreadable {
  rejoin: (element: Element, attribute: string) => string;
}

/** `on` or `off` and then a width, however it is joined. `off-white` and `on-sale` are just words. */
const SWITCH_BY_WIDTH = /^(on|off|true|false)[\s,;-]+(from|\d|tablet|desktop)/i;
/** The end of a class: `2-from-600`, or `from-tablet` for a switch. */
const VALUE_FROM_WIDTH = /^(?:(.*)-)?from-(.*)$/;
/** Many editors allow no dot in a class, so `1_2` is 1.2. */
const DECIMAL_UNDERSCORE = /(\d)_(?=\d)/;

function add(written: Written, key: SettingKey, entry: Entry): void {
  const weaker = entry.condition ? (written.get(key) ?? []) : [];
  written.set(key, [...weaker, entry]);
}

export const switchesByWidth = (text: string): boolean =>
  !text.startsWith('{') && (text.includes(':') || SWITCH_BY_WIDTH.test(text));

/** Our classes, each without its prefix. */
export const modifiersOf = (element: Element): string[] =>
  [...element.classList]
    .filter((className) => className.startsWith(CLASS_PREFIX))
    .map((className) => className.slice(CLASS_PREFIX.length));

/** Tries ever shorter names, so that `auto-scroll-interval-5` is not `auto-scroll`. */
export function splitModifier(
  modifier: string,
  keyOf: (name: string) => OptionKey | undefined,
): [key?: OptionKey, rest?: string] {
  const words = modifier.split('-');
  for (let count = words.length; count; count--) {
    const key = keyOf(words.slice(0, count).join('-'));
    if (key) return [key, words.slice(count).join('-')];
  }
  return [];
}

/** The entry for `rest`, the end of a class whose option can vary with width. */
function varyingEntry(owner: Element, modifier: string, rest: string, source: string): Entry {
  const text = rest.replace(DECIMAL_UNDERSCORE, '$1.');
  const [, value = '', width] = VALUE_FROM_WIDTH.exec(text) ?? [];
  if (width === undefined) return { text, source };
  return { text: value, source: `class ${CLASS_PREFIX}${modifier}`, condition: { width, owner } };
}

function readClass(
  element: Element,
  modifier: string,
  closeReader?: CloseReader,
): [SettingKey, Entry] | undefined {
  if (modifier === 'on' || modifier === 'off' || SWITCH_BY_WIDTH.test(modifier))
    return ['isOn', varyingEntry(element, modifier, modifier, `class ${CLASS_PREFIX}`)];

  const [key, rest = ''] = splitModifier(modifier, (name) => KEYS_BY_NAME.get(name));
  if (!key) {
    closeReader?.onClass(element, modifier);
    return undefined;
  }
  const source = `class ${CLASS_PREFIX}${nameOf(key)}`;
  if (OPTIONS[key].canVary) return [key, varyingEntry(element, modifier, rest, source)];
  return [key, { text: key === 'items' && rest ? `.${CSS.escape(rest)}` : rest, source }];
}

function readClasses(element: Element, written: Written, closeReader?: CloseReader): void {
  const found = modifiersOf(element).map((modifier) => readClass(element, modifier, closeReader));
  // A class with `-from-` lies over a plain one, whichever is written first.
  const plain = found.filter((pair) => !pair?.[1].condition);
  const conditional = found.filter((pair) => pair?.[1].condition);
  for (const pair of [...plain, ...conditional]) if (pair) add(written, ...pair);
}

function readObject(element: Element, text: string, written: Written, closeReader?: CloseReader): void {
  try {
    for (const [name, value] of Object.entries(parseObject(text))) {
      const key = keySpelled(name);
      if (!key) closeReader?.onKey(element, name);
      else if (value !== null) add(written, key, { text: asText(value), source: JSON_SOURCE + name });
    }
  } catch (error) {
    closeReader?.onJson(element, text, error);
  }
}

function readAttributes(element: Element, prefix: string, written: Written, closeReader?: CloseReader): void {
  const isOurs = prefix === LONG_PREFIX;
  for (const attribute of element.getAttributeNames()) {
    if (!attribute.startsWith(prefix) || (!isOurs && attribute.startsWith(MAIN_ATTRIBUTE))) continue;
    const name = attribute.slice(prefix.length);
    const key = KEYS_BY_NAME.get(name);
    if (key) {
      // The parser lowers the case of a name, so free text cannot be put together again.
      const text =
        (OPTIONS[key].canVary && closeReader?.rejoin(element, attribute)) || element.getAttribute(attribute);
      add(written, key, { text: text ?? '', source: attribute });
    } else closeReader?.onAttribute(element, prefix, name);
  }
}

/** The options that the page gives a container. Later wins: rules, classes, the JSON object, attributes. */
export function readWritten(
  container: Element,
  rules: readonly Element[],
  closeReader?: CloseReader,
): Written {
  const written: Written = new Map();
  for (const element of [...rules, container]) {
    const text = unquote(
      closeReader?.rejoin(element, MAIN_ATTRIBUTE) ?? element.getAttribute(MAIN_ATTRIBUTE) ?? '',
    );
    // A plain `on` overrides a rule, but leaves the element's own `freighter--off-from-900` its say.
    if (squash(text) === 'on') written.delete('isOn');
    readClasses(element, written, closeReader);
    if (text.startsWith('{')) readObject(element, text, written, closeReader);
    else if (switchesByWidth(text) || boolean.parse(text) === false)
      add(written, 'isOn', { text, source: MAIN_ATTRIBUTE });

    // What only a rule selects may carry another library's `data-items` or `data-dots`.
    const isOnlySelected = element === container && rules.length > 0 && !element.matches(ASKING);
    if (!isOnlySelected) readAttributes(element, SHORT_PREFIX, written, closeReader);
    readAttributes(element, LONG_PREFIX, written, closeReader);
  }
  return written;
}
