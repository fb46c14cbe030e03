import { all, allFrom, isElement } from '../dom/elements.js';
import { listen, swallow } from '../dom/events.js';
import { ADDED, COPY, MADE, claim, scrub } from '../dom/marks.js';
import type { Placement } from './row.js';

const FOCUSABLE =
  'a,area,button,input,select,textarea,summary,iframe,video,audio,[tabindex],[contenteditable]';

export const isInCopy = (node: Node): boolean =>
  Boolean((isElement(node) ? node : node.parentElement)?.closest(COPY));

/** A lookalike that does nothing by itself. */
function copyOf(item: HTMLElement, windowless: Document): HTMLElement {
  const copy = windowless.importNode(item, true);
  const originals = allFrom(item, '*');
  const parts = allFrom(copy, '*');
  scrub(copy);
  for (const part of parts) {
    for (const name of ['id', 'name', 'autoplay', 'autofocus', 'required', ADDED]) part.removeAttribute(name);
    if (part.matches('iframe,embed,object'))
      for (const name of ['src', 'srcdoc', 'data']) part.removeAttribute(name);
    if (part.matches(FOCUSABLE)) part.tabIndex = -1;
  }
  for (const unwanted of all(copy, `script,[${MADE}=controls]`)) unwanted.remove();
  copy.setAttribute('aria-hidden', 'true');
  // Alpine would run the copy's bindings, outside the loop that gives them their values.
  copy.setAttribute('x-ignore', '');
  claim(copy, 'copy');
  listen(
    copy,
    'click',
    (event) => {
      if (!copy.matches(COPY)) return;
      swallow(event);
      originals[parts.indexOf(event.target as HTMLElement)]?.dispatchEvent(new MouseEvent('click', event));
    },
    { capture: true },
  );
  return copy;
}

/** Keeps the copies that fill the view of a short ring. */
export class Copier {
  /** Each item's copies, by lap. */
  private copies = new Map<HTMLElement, HTMLElement[]>();
  /** In a document with no window, nothing loads or plays before it has been disarmed. */
  private windowless?: Document;

  /** Gives each placement its element: the item itself, or a copy. Copies that are no longer needed are removed. */
  supply(items: readonly HTMLElement[], placements: Placement[]): (Placement & { element: HTMLElement })[] {
    const before = this.copies;
    this.copies = new Map();
    const supplied = placements.map((placement) => {
      const item = items[placement.index] as HTMLElement;
      const { lap } = placement;
      return { ...placement, element: lap ? this.placeCopy(item, lap, before.get(item)?.[lap]) : item };
    });
    for (const copy of [...before.values()].flat()) {
      // A morphing library may have made a real item out of one.
      if (copy.matches(COPY) && !supplied.some(({ element }) => element === copy)) copy.remove();
    }
    return supplied;
  }

  private placeCopy(item: HTMLElement, lap: number, existing?: HTMLElement): HTMLElement {
    this.windowless ??= document.implementation.createHTMLDocument();
    const copy = existing ?? copyOf(item, this.windowless);
    const byLap = this.copies.get(item) ?? [];
    byLap[lap] = copy;
    this.copies.set(item, byLap);
    if (copy.parentNode !== item.parentNode) item.parentNode?.append(copy);
    return copy;
  }
}
