import { setAttribute } from './elements.js';

/** Attributes and custom properties for one element. Anything but a string means "not set". */
export type Marks = Record<string, string | false | undefined>;
/** Makes the page carry exactly these marks, taking back the marker's earlier ones. The same object twice is not checked again. */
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
const authorStyles = new WeakMap<Element, [string | null, string]>();

const isProperty = (name: string): boolean => name.startsWith('--');

const read = (element: HTMLElement, name: string): string | null =>
  isProperty(name) ? element.style.getPropertyValue(name) || null : element.getAttribute(name);

function write(element: HTMLElement, name: string, value: string | null): void {
  if (!isProperty(name)) return setAttribute(element, name, value);
  const { style } = element;
  if (value && !authorStyles.has(element))
    authorStyles.set(element, [element.getAttribute('style'), style.cssText]);
  style.setProperty(name, value);
  if (value) return;

  const [written, rewritten] = authorStyles.get(element) ?? [null, ''];
  if (element.getAttribute('style') === rewritten) {
    setAttribute(element, 'style', written);
    authorStyles.delete(element);
  }
}

export const isLive = (element: Marked): boolean => LEDGER in element;

/** Declares an element ours: never an item, and removed if it comes back in a copy of the page. */
export function claim(element: Marked, kind: string): void {
  element.setAttribute(MADE, kind);
  element[LEDGER] ??= new Set();
}

/** Takes our traces off an element that only looks like one we are working on. */
export function scrub(element: Marked): void {
  if (element.hasAttribute(MADE) && !isLive(element)) element.remove();
  for (const name of element.getAttribute(ADDED)?.split(' ') ?? []) {
    if (!element[LEDGER]?.has(name) && (PRIVATE.test(name) || BORROWED.test(name)))
      write(element, name, null);
  }
  if (!isLive(element)) element.removeAttribute(ADDED);
}

function reconcile(element: Marked, written: Marks, wanted: Marks): Marks {
  if (!isLive(element)) scrub(element);
  const ledger = (element[LEDGER] ??= new Set());
  const nowWritten: Marks = {};
  for (const name in { ...written, ...wanted }) {
    const wish = wanted[name];
    const value = typeof wish === 'string' ? wish : null;
    if (value === null && !(name in written)) continue;
    const current = read(element, name);
    // What the author gave, before we came or since, is theirs.
    const isOurs = current === null || current === written[name] || PRIVATE.test(name);
    if (isOurs && current !== value) write(element, name, value);
    if (isOurs && value !== null) {
      nowWritten[name] = value;
      ledger.add(name);
    } else if (name in written) ledger.delete(name);
  }
  setAttribute(element, ADDED, [...ledger].join(' ') || null);
  if (!ledger.size && !element.hasAttribute(MADE)) delete element[LEDGER];
  return nowWritten;
}

export function createMarker(): Marker {
  let marked = new Map<HTMLElement, [wanted: Marks, written: Marks]>();
  return (wanted = []) => {
    const before = marked;
    marked = new Map();
    for (const [element, marks] of wanted) {
      const [wantedBefore, written = {}] = before.get(element) ?? [];
      marked.set(element, [marks, marks === wantedBefore ? written : reconcile(element, written, marks)]);
    }
    for (const [element, [, written]] of before) if (!marked.has(element)) reconcile(element, written, {});
  };
}
