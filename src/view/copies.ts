import { all, allFrom, isElement, listen, swallow } from '../dom/elements.js';
import { ADDED, COPY, MADE, claim, scrub } from '../dom/marks.js';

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
  copy.ariaHidden = 'true';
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
    undefined,
    true,
  );
  return copy;
}

/** The elements for these items and laps: lap 0 is the item, and any other a copy. Other copies are removed. */
export type Copier = (wanted?: (readonly [item: HTMLElement, lap: number])[]) => HTMLElement[];

export function createCopier(): Copier {
  let copies = new Map<HTMLElement, HTMLElement[]>();
  return (wanted = []) => {
    const before = copies;
    // In a document with no window, nothing loads or plays before it has been disarmed.
    let windowless: Document | undefined;
    copies = new Map();
    const elements = wanted.map(([item, lap]) => {
      if (!lap) return item;
      const copy =
        before.get(item)?.[lap] ??
        copyOf(item, (windowless ??= document.implementation.createHTMLDocument()));
      const ofItem = copies.get(item) ?? [];
      ofItem[lap] = copy;
      copies.set(item, ofItem);
      if (copy.parentNode !== item.parentNode) item.parentNode?.append(copy);
      return copy;
    });
    // A morphing library may have made a real item out of one.
    for (const copy of [...before.values()].flat())
      if (!elements.includes(copy) && copy.matches(COPY)) copy.remove();
    return elements;
  };
}
