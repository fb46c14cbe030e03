import { warn } from '../dom/warn.js';
import { KEYS_BY_NAME, keyMeant, nameOf } from './names.js';
import { DEFAULTS, OPTIONS, type OptionKey, type OptionValues } from './table.js';
import { asText, isRecord, squash, unquote } from './text.js';
import { type Written, readWritten, warnOfName } from './written.js';

/** The options that someone has set. The rest take their defaults. */
export type Given = Partial<OptionValues>;

export interface Settings {
  given: Given;
  /** Takes over each option whose text on the page has changed since it was last read. */
  readPage: (rules: readonly Element[]) => void;
  /** Notes a write to an attribute, which beats an earlier write from script even if its text is the same. */
  noteWrite: (attribute: string) => void;
  /** Takes options from `parseProperties`. */
  assign: (parsed: Given) => void;
}

/** Gives `undefined` for a blank, and throws a message for a bad value. */
export function parseOption(key: OptionKey, typed: string, source: string): unknown {
  const { parse, allowed, isSwitch } = OPTIONS[key];
  let text = unquote(typed);
  if (isSwitch && ['', squash(nameOf(key))].includes(squash(text).replace(/^data(freighter)?(?=.)/, '')))
    text = 'true';
  if (!text) return undefined;
  try {
    const value = parse(text);
    if (value !== undefined) return value;
  } catch {
    // The message below tells the author more than the parser's would.
  }
  throw RangeError(`${source}="${typed.slice(0, 200)}" is not valid. Use ${allowed}.`);
}

/** Checks options from script, all before any is used. */
export function parseProperties(container: Element, properties: object): Given {
  const parsed: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(properties) as [OptionKey, unknown][]) {
    if (!Object.hasOwn(OPTIONS, name)) warnOfName(container, name, keyMeant(name, true));
    else if (value === null) parsed[name] = undefined;
    else if (value !== undefined) {
      const isText = typeof value === 'string';
      if (!isText && DEFAULTS[name] === '') throw TypeError(`${name} must be a string.`);
      parsed[name] = parseOption(name, asText(value), name);
    }
  }
  return parsed;
}

export function createSettings(container: Element): Settings {
  const given: Record<string, unknown> = {};
  const rewritten = new Set<OptionKey | undefined>();
  let written: Written = new Map();

  function set(key: string, value: unknown): void {
    if (value === undefined) delete given[key];
    else given[key] = value;
  }

  return {
    given,
    readPage(rules) {
      const before = written;
      written = readWritten(container, rules, before);
      for (const key of new Set([...before.keys(), ...written.keys()])) {
        const [text, source] = written.get(key) ?? [];
        if (text === before.get(key)?.[0] && !rewritten.has(key)) continue;
        try {
          set(key, source && parseOption(key, text as string, source));
        } catch (error) {
          warn(container, (error as Error).message);
        }
      }
      rewritten.clear();
    },
    noteWrite(attribute) {
      rewritten.add(KEYS_BY_NAME.get(attribute.replace(/^data-(freighter-)?|.+/, '')));
    },
    assign(parsed) {
      for (const [key, value] of Object.entries(parsed))
        set(key, isRecord(value) ? { ...(given[key] as object), ...value } : value);
    },
  };
}
