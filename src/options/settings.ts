import { warn } from '../dom/warn.js';
import { KEYS_BY_ATTRIBUTE } from './attributes.js';
import { type Breakpoints, isBreakpoints } from './breakpoints.js';
import type { Entry } from './entries.js';
import { SHORT_PREFIX } from './names.js';
import { parseEntries, parseOption } from './parse.js';
import { WARN_OF_UNREADABLE, keyMeant, warnOfName } from './slips.js';
import { DEFAULTS, type SettingKey, type SettingValues, isOptionKey } from './table.js';
import { asText, isRecord } from './text.js';
import { JSON_SOURCE, type Written, readWritten } from './written.js';

/** Free text, styles and labels take no breakpoints. */
type AsSet<Value> = string extends Value ? Value : Value | Breakpoints<Exclude<Value, object>>;

/** The options that someone has set. The rest take their defaults. */
export type Given = { [Key in keyof SettingValues]?: AsSet<SettingValues[Key]> };

export interface Settings {
  given: Given;
  /** The rules that select the container. */
  rules: readonly Element[];
  /** Takes over each option whose text on the page has changed since it was last read. */
  readPage: () => void;
  /** Notes a write to an attribute, which beats an earlier write from script even if its text is the same. */
  noteWrite: (attribute: string) => void;
  /** Takes options from `parseProperties`. */
  assign: (parsed: Given) => void;
}

/** Checks options from script, all before any is used. */
export function parseProperties(container: Element, properties: object): Given {
  const parsed: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(properties)) {
    if (!isOptionKey(name)) warnOfName(container, name, keyMeant(name, true));
    else if (value === null) parsed[name] = undefined;
    else if (value !== undefined) {
      if (DEFAULTS[name] === '' && typeof value !== 'string') throw TypeError(`${name} must be a string.`);
      parsed[name] = parseOption(name, asText(value), name);
    }
  }
  return parsed;
}

const sameEntries = (first: readonly Entry[], second: readonly Entry[]): boolean =>
  first.length === second.length &&
  first.every(
    ({ text, condition }, index) =>
      text === second[index]?.text && condition?.width === second[index].condition?.width,
  );

/** Broken JSON keeps its last good values, as any bad value does. */
function readKeepingGoodJson(container: Element, rules: readonly Element[], before: Written): Written {
  let isBroken = false;
  const written = readWritten(container, rules, {
    ...WARN_OF_UNREADABLE,
    onJson(...problem) {
      isBroken = true;
      WARN_OF_UNREADABLE.onJson(...problem);
    },
  });
  for (const [key, [entry]] of isBroken ? before : []) {
    const isStronger = written.get(key)?.[0]?.source.startsWith(SHORT_PREFIX);
    if (entry?.source.startsWith(JSON_SOURCE) && !isStronger) written.set(key, [entry]);
  }
  return written;
}

export function createSettings(container: Element): Settings {
  const given: Record<string, unknown> = {};
  const rewritten = new Set<SettingKey>();
  let written: Written = new Map();

  function set(key: string, value: unknown): void {
    if (value === undefined) delete given[key];
    else given[key] = value;
  }

  return {
    given,
    rules: [],
    readPage() {
      const before = written;
      written = readKeepingGoodJson(container, this.rules, before);
      for (const key of new Set([...before.keys(), ...written.keys()])) {
        const entries = written.get(key) ?? [];
        if (sameEntries(entries, before.get(key) ?? []) && !rewritten.has(key)) continue;
        try {
          set(key, parseEntries(key, entries));
        } catch (error) {
          warn(container, (error as Error).message);
        }
      }
      rewritten.clear();
    },
    noteWrite(attribute) {
      const key = KEYS_BY_ATTRIBUTE.get(attribute);
      if (key) rewritten.add(key);
    },
    assign(parsed) {
      for (const [key, value] of Object.entries(parsed)) {
        const old = given[key];
        const isMerged = isRecord(old) && isRecord(value) && !isBreakpoints(value);
        set(key, isMerged ? { ...old, ...value } : value);
      }
    },
  };
}
