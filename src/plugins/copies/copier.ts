import { all, allFrom } from '../../dom/elements.js';
import { ADDED, COPY, MADE, claim, scrub } from '../../dom/marks.js';
import { linkCopy } from './link.js';
import { type Looks, takeLooks } from './looks.js';
import { setProperties } from '../../render/parts.js';
import type { Copier } from '../../render/copies.js';
import type { Placement } from '../../render/row.js';

const FOCUSABLE =
  'a,area,button,input,select,textarea,summary,iframe,video,audio,[tabindex],[contenteditable]';
const LEFT_OUT = `script,[${MADE}=controls]`;

/** What an item's copies are made from. */
interface Pattern {
  /** A lookalike that does nothing by itself. It still has its ids. */
  element: HTMLElement;
  looks: Looks;
}

const patterns = new WeakMap<Element, Pattern>();
const madeFrom = new WeakMap<Element, Pattern>();

function disarmed(item: HTMLElement): HTMLElement {
  // In a document with no window, nothing loads or plays before it has been disarmed.
  const element = document.implementation.createHTMLDocument().importNode(item, true);
  scrub(element);
  for (const unwanted of all(element, LEFT_OUT)) unwanted.remove();
  for (const part of allFrom(element, '*')) {
    for (const name of ['name', 'accesskey', 'autoplay', 'autofocus', 'required', ADDED])
      part.removeAttribute(name);
    if (part.matches('iframe,embed,object'))
      for (const name of ['src', 'srcdoc', 'data']) part.removeAttribute(name);
    if (part.matches(FOCUSABLE)) part.tabIndex = -1;
  }
  element.setAttribute('aria-hidden', 'true');
  // Alpine would run the copy's bindings, outside the loop that gives them their values.
  element.setAttribute('x-ignore', '');
  element.setAttribute(MADE, 'copy');
  return element;
}

const cloneOf = (element: HTMLElement): HTMLElement => element.cloneNode(true) as HTMLElement;

/** The same pattern for as long as the item is the same. A script may touch every item whenever one is added. */
function patternOf(item: HTMLElement): Pattern {
  const element = disarmed(item);
  const known = patterns.get(item);
  const pattern = known?.element.isEqualNode(element)
    ? known
    : { element, looks: takeLooks(cloneOf(element), item) };
  patterns.set(item, pattern);
  return pattern;
}

function copyOf(item: HTMLElement, pattern: Pattern): HTMLElement {
  const copy = cloneOf(pattern.element);
  const parts = allFrom(copy, '*');
  parts.forEach((part, index) => {
    part.removeAttribute('id');
    setProperties(part, pattern.looks[index] ?? []);
  });
  claim(copy, 'copy');
  madeFrom.set(copy, pattern);
  item.parentNode?.append(copy);
  // Looked up each time, since the page may have replaced the item's contents with the same again.
  linkCopy(copy, (part) => allFrom(item, `:not(${LEFT_OUT})`)[parts.indexOf(part)]);
  return copy;
}

export class ItemCopier implements Copier {
  isInDoubt = false;

  /** Each item's copies, by lap. */
  private copies = new Map<HTMLElement, HTMLElement[]>();

  supply(items: readonly HTMLElement[], placements: Placement[]): (Placement & { element: HTMLElement })[] {
    const before = this.copies;
    this.copies = new Map();
    const supplied = placements.map((placement) => {
      const item = items[placement.index] as HTMLElement;
      const { lap } = placement;
      return { ...placement, element: lap ? this.placeCopy(item, lap, before.get(item)?.[lap]) : item };
    });
    this.isInDoubt = false;
    for (const copy of [...before.values()].flat()) {
      // A morphing library may have made a real item out of one.
      if (copy.matches(COPY) && !supplied.some(({ element }) => element === copy)) copy.remove();
    }
    return supplied;
  }

  private placeCopy(item: HTMLElement, lap: number, existing?: HTMLElement): HTMLElement {
    const copy = existing && this.stillServes(existing, item) ? existing : copyOf(item, patternOf(item));
    const byLap = this.copies.get(item) ?? [];
    byLap[lap] = copy;
    this.copies.set(item, byLap);
    // Behind the author's children, whose `:nth-child` it would shift.
    const isAstray =
      copy.parentNode !== item.parentNode || copy.nextElementSibling?.matches(`:not([${MADE}])`);
    if (isAstray) item.parentNode?.append(copy);
    return copy;
  }

  private stillServes(copy: HTMLElement, item: HTMLElement): boolean {
    if (!this.isInDoubt) return true;
    const isTypedIn = copy.querySelector(':focus:read-write') !== null;
    return copy.matches(COPY) && (isTypedIn || madeFrom.get(copy) === patternOf(item));
  }
}
