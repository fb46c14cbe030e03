import { LIST, all } from '../dom/elements.js';
import { MADE } from '../dom/marks.js';
import { trimDebris } from '../options/text.js';
import { hiddenAmong, markProbedAsHolder, probeWithoutBoxes } from './probe.js';
import { LONG_LIST } from './state.js';

/** What a container holds. */
export interface Contents {
  items: HTMLElement[];
  /** The elements between the container and its items. */
  wrappers: HTMLElement[];
  /** What stays visible outside the row, and how many of those come before it. */
  asides: HTMLElement[];
  asidesBefore: number;
}

export interface Search {
  selector: string;
  /** The items from before, if nothing about them has changed. A long list does not look at them again. */
  unchanged?: HTMLElement[];
  /** Takes it that the page hides nothing. The caller must check afterwards. */
  isHopeful: boolean;
}

const DEBRIS = `script,style,template,link,br,noscript,[${MADE}]`;
const ASIDE = 'figcaption,[data-freighter-ignore]';
/** A CMS puts its pager beside the list, on the day that there is a second page. */
const BESIDE_LIST = `${ASIDE},nav,[role=navigation]`;

/** How many pictures a paragraph without text holds, or NaN if it is anything else. */
const picturesIn = (element: Element): number =>
  element.localName === 'p' &&
  !trimDebris(element.textContent) &&
  !element.querySelector(':not(br,img,picture,source,a,noscript)')
    ? all(element, 'img').length
    : NaN;

/** The items that still open their parent, in their old order, if they are many. After an append, that is all of them. */
function intactRun(items: HTMLElement[]): HTMLElement[] {
  let length = 0;
  let child = items[0]?.parentElement?.firstElementChild;
  for (; child && child === items[length]; child = child.nextElementSibling) length++;
  return length > LONG_LIST ? items.slice(0, length) : [];
}

export function findItems(container: HTMLElement, { selector, unchanged = [], isHopeful }: Search): Contents {
  const contents: Contents = { items: [], wrappers: [], asides: [], asidesBefore: 0 };
  // A selector may depend on where an item stands.
  const intact = selector ? [] : intactRun(unchanged);
  const lastIntactIn = (parent: Element): Element | undefined =>
    intact[0]?.parentElement === parent ? intact.at(-1) : undefined;
  const known = new Set<Element>(unchanged.length > LONG_LIST ? unchanged.slice(intact.length) : []);
  const named = new Set(selector ? all(container, selector) : []);
  const aboveNamed = new Set<Node | null>([container]);
  for (const element of named) {
    for (let parent = element.parentNode; !aboveNamed.has(parent); parent = parent?.parentNode ?? null)
      aboveNamed.add(parent);
  }
  // Each wrapper is read in turn, and every read would walk all the others' boxes.
  if (aboveNamed.size > LONG_LIST && !known.size) probeWithoutBoxes(container);
  const isAside = (element: Element): boolean => !known.has(element) && element.matches(ASIDE);

  /** The children that count, other than the intact ones. */
  function contentOf(parent: Element): HTMLElement[] {
    const content: HTMLElement[] = [];
    const lastIntact = lastIntactIn(parent);
    const first = lastIntact ? lastIntact.nextElementSibling : parent.firstElementChild;
    for (let child = first; child; child = child.nextElementSibling) {
      if (known.has(child) || (!child.matches(DEBRIS) && picturesIn(child) !== 0))
        content.push(child as HTMLElement);
    }
    if (isHopeful) return content;
    markProbedAsHolder(parent);
    const fresh = content.filter((child) => !known.has(child));
    const hidden = hiddenAmong(
      fresh,
      Boolean(lastIntact) || content.length > LONG_LIST,
      lastIntact ?? content.find((child) => known.has(child)),
    );
    return hidden.size ? content.filter((child) => !hidden.has(child)) : content;
  }

  /** The one child that is, or wraps nothing but, a list. */
  function pathToList(parent: Element, content = contentOf(parent)): HTMLElement | undefined {
    const isMain = (child: Element): boolean => !child.matches(BESIDE_LIST);
    const only = content.find(isMain);
    const isAlone = only && !lastIntactIn(parent) && only === content.findLast(isMain);
    return isAlone && (only.matches(LIST) || (only.querySelector(LIST) && pathToList(only)))
      ? only
      : undefined;
  }

  function collect(parent: HTMLElement): void {
    const content = contentOf(parent);
    const listPath = selector || parent.matches(LIST) ? undefined : pathToList(parent, content);
    if (lastIntactIn(parent)) contents.items = contents.items.concat(intact);
    for (const child of content) {
      const isWrapper = selector
        ? aboveNamed.has(child) && !named.has(child)
        : child === listPath || (!known.has(child) && picturesIn(child) > 1);
      if (isAside(child) || (!isWrapper && (selector ? !named.has(child) : listPath))) {
        contents.asides.push(child);
        if (!contents.items.length) contents.asidesBefore++;
      } else if (isWrapper) {
        contents.wrappers.push(child);
        collect(child);
      } else contents.items.push(child);
    }
  }
  collect(container);
  return contents;
}
