import { setAttribute } from './elements.js';

/** Attributes and custom properties for one element. `undefined` means "not set". */
export type Marks = Record<string, string | undefined>;
/**
 * Makes the page carry exactly these marks, taking back the marker's earlier ones.
 * An element that is given the same object as last time is not checked again.
 */
export type Marker = (wanted?: Iterable<readonly [HTMLElement, Marks]>) => void;

/** Lists what we added to an element, so that a copy of its HTML can be cleaned. */
export const ADDED = 'data-freighter-added';
/** On the elements that we made: `copy`, `controls` or `dialog`. */
export const MADE = 'data-freighter-made';
export const COPY = `[${MADE}=copy]`;
export const TRACES = `[${ADDED}],[${MADE}]`;

/** On the element, and under a shared symbol, so that two builds on one page respect each other's work. */
const LEDGER = Symbol.for(ADDED);
type Marked = HTMLElement & { [LEDGER]?: Set<string> };

const PRIVATE = /^(data|-)-freighter-/;
const BORROWED = /^(aria-|(inert|role|tabindex)$)/;

/** The `style` attribute as the author wrote it, and as the browser rewrites it on any change. */
const authorStyles = new WeakMap<Element, { written?: string; rewritten: string }>();

const isProperty = (name: string): boolean => name.startsWith('--');

function read(element: HTMLElement, name: string): string | undefined {
  if (isProperty(name)) return element.style.getPropertyValue(name) || undefined;
  return element.getAttribute(name) ?? undefined;
}

function writeProperty(element: HTMLElement, name: string, value: string | undefined): void {
  const { style } = element;
  if (value && !authorStyles.has(element))
    authorStyles.set(element, { written: read(element, 'style'), rewritten: style.cssText });
  style.setProperty(name, value ?? '');
  if (value) return;

  const original = authorStyles.get(element);
  if (read(element, 'style') === (original?.rewritten ?? '')) {
    setAttribute(element, 'style', original?.written);
    authorStyles.delete(element);
  }
}

function write(element: HTMLElement, name: string, value: string | undefined): void {
  if (isProperty(name)) writeProperty(element, name, value);
  else setAttribute(element, name, value);
}

/** Whether an element's traces are ours, and not those of a copy of the page. */
export const isLive = (element: Marked): boolean => LEDGER in element;

/** Declares an element ours: never an item, and removed if it comes back in a copy of the page. */
export function claim(element: Marked, kind: string): void {
  element.setAttribute(MADE, kind);
  element[LEDGER] ??= new Set();
}

/** Takes our traces off an element that only looks like one we are working on. */
export function scrub(element: Marked): void {
  if (element.hasAttribute(MADE) && !isLive(element)) element.remove();
  const added = element.getAttribute(ADDED);
  if (added === null) return;
  for (const name of added.split(' ')) {
    const isLeftOver = !element[LEDGER]?.has(name) && (PRIVATE.test(name) || BORROWED.test(name));
    if (isLeftOver) write(element, name, undefined);
  }
  if (!isLive(element)) element.removeAttribute(ADDED);
}

/** Brings an element from the marks that were `written` to those `wanted`, and gives those that it could write. */
function reconcile(element: Marked, written: Marks, wanted: Marks): Marks {
  if (!isLive(element)) scrub(element);
  const ledger = (element[LEDGER] ??= new Set());
  const nowWritten: Marks = {};
  for (const name in { ...written, ...wanted }) {
    const value = wanted[name];
    if (value === undefined && !(name in written)) continue;
    const current = read(element, name);
    // What the author gave, before we came or since, is theirs.
    const isOurs = current === undefined || current === written[name] || PRIVATE.test(name);
    if (isOurs && current !== value) write(element, name, value);
    if (isOurs && value !== undefined) {
      nowWritten[name] = value;
      ledger.add(name);
    } else if (name in written) ledger.delete(name);
  }
  setAttribute(element, ADDED, [...ledger].join(' ') || undefined);
  if (!ledger.size && !element.hasAttribute(MADE)) delete element[LEDGER];
  return nowWritten;
}

export function createMarker(): Marker {
  let marked = new Map<HTMLElement, { wanted: Marks; written: Marks }>();
  return (wishes = []) => {
    const before = marked;
    marked = new Map();
    for (const [element, wanted] of wishes) {
      const last = before.get(element);
      const written =
        last?.wanted === wanted ? last.written : reconcile(element, last?.written ?? {}, wanted);
      marked.set(element, { wanted, written });
    }
    for (const [element, { written }] of before) if (!marked.has(element)) reconcile(element, written, {});
  };
}
