import { ADDED } from '../dom/marks.js';
import { warn } from '../dom/warn.js';
import { KEYS_BY_ATTRIBUTE, isOptionKey } from './attributes.js';
import { type Breakpoints, isBreakpoints } from './breakpoints.js';
import type { Entry } from './entries.js';
import { LONG_PREFIX, SHORT_PREFIX } from './names.js';
import { readOption } from './read-option.js';
import { rejoined } from './rejoin.js';
import { DEFAULTS, type SettingKey, type SettingValues } from './table.js';
import { asText, isRecord } from './text.js';
import { JSON_SOURCE, type Unreadable, type Written, readWritten } from './written.js';

/** Free text, styles and labels take no breakpoints. */
type AsSet<Value> = string extends Value ? Value : Value | Breakpoints<Exclude<Value, object>>;

/** The options that someone has set. The rest take their defaults. */
export type Given = { [Key in keyof SettingValues]?: AsSet<SettingValues[Key]> };

/** Puts problems into words. */
export interface Wording extends Unreadable {
  complaintOf: (key: SettingKey, entry: Entry) => string;
}

/** Calls `use` at once, or else when the starter has fetched the wording. A bundle may have none. */
export type WithWording = (use: (wording?: Wording) => void) => void;

const notValid = ({ source, text }: Entry): string => `${source}="${text}" is not valid.`;

/** Checks options from script, all before any is used. */
export function parseProperties(container: Element, properties: object, withWording: WithWording): Given {
  const parsed: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(properties)) {
    if (!isOptionKey(name)) withWording((wording) => wording?.onKey(container, name));
    else if (value === null) parsed[name] = undefined;
    else if (value !== undefined) {
      if (DEFAULTS[name] === '' && typeof value !== 'string') throw TypeError(`${name} must be a string.`);
      const [read, bad] = readOption(name, [{ text: asText(value), source: name }]);
      if (bad) {
        let complaint = notValid(bad);
        withWording((wording) => (complaint = wording?.complaintOf(name, bad) ?? complaint));
        throw RangeError(complaint);
      }
      parsed[name] = read;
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

/** Our own marks, and a rule's selector, are no slips. */
const isKnownAttribute = (element: Element, attribute: string): boolean =>
  `${element.getAttribute(ADDED)} ${ADDED} ${LONG_PREFIX}for`.split(' ').includes(attribute);

/** Reports what cannot be read. Broken JSON keeps its last good values, as any bad value does. */
function readAndReport(
  container: Element,
  rules: readonly Element[],
  before: Written,
  withWording: WithWording,
): Written {
  let isBroken = false;
  const written = readWritten(container, rules, {
    rejoin: rejoined,
    onClass: (...slip) => withWording((wording) => wording?.onClass(...slip)),
    onKey: (...slip) => withWording((wording) => wording?.onKey(...slip)),
    onAttribute(element, prefix, name) {
      if (!isKnownAttribute(element, prefix + name))
        withWording((wording) => wording?.onAttribute(element, prefix, name));
    },
    onJson(...problem) {
      isBroken = true;
      withWording((wording) => wording?.onJson(...problem));
    },
  });
  for (const [key, [entry]] of isBroken ? before : []) {
    const isStronger = written.get(key)?.[0]?.source.startsWith(SHORT_PREFIX);
    if (entry?.source.startsWith(JSON_SOURCE) && !isStronger) written.set(key, [entry]);
  }
  return written;
}

/** One carousel's options, from the page and from script. The later write wins. */
export class Settings {
  readonly given: Given & Record<string, unknown> = {};
  /** The rules that select the container. */
  rules: readonly Element[] = [];

  private readonly rewritten = new Set<SettingKey>();
  private written: Written = new Map();

  constructor(
    private readonly container: Element,
    private readonly withWording: WithWording,
  ) {}

  /** Takes over each option whose text on the page has changed since it was last read. */
  readPage(): void {
    const { container, withWording, written: before } = this;
    this.written = readAndReport(container, this.rules, before, withWording);
    for (const key of new Set([...before.keys(), ...this.written.keys()])) {
      const entries = this.written.get(key) ?? [];
      if (sameEntries(entries, before.get(key) ?? []) && !this.rewritten.has(key)) continue;
      const [value, bad] = readOption(key, entries);
      if (bad) withWording((wording) => warn(container, wording?.complaintOf(key, bad) ?? notValid(bad)));
      else this.set(key, value);
    }
    this.rewritten.clear();
  }

  /** Notes a write to an attribute, which beats an earlier write from script even if its text is the same. */
  noteWrite(attribute: string): void {
    const key = KEYS_BY_ATTRIBUTE.get(attribute);
    if (key) this.rewritten.add(key);
  }

  /** Takes options from `parseProperties`. */
  assign(parsed: Given): void {
    for (const [key, value] of Object.entries(parsed)) {
      const old = this.given[key];
      const isMerged = isRecord(old) && isRecord(value) && !isBreakpoints(value);
      this.set(key, isMerged ? { ...old, ...value } : value);
    }
  }

  private set(key: string, value: unknown): void {
    if (value === undefined) delete this.given[key];
    else this.given[key] = value;
  }
}
