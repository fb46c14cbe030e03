import { LIST, all } from '../dom/elements.js';
import { isFiller, picturesIn } from './filler.js';
import { LONG_LIST } from './list-sizes.js';
import { type HidingSamples, extendProbeToChildren, hiddenAmong, probe } from './probe.js';

/** Why a layout that goes by the page's own has left it as it is. */
export type Obstacle = 'no grid' | 'several groups' | 'unmeasurable' | 'overlapping' | 'vertical writing';

/** What a container holds. */
export interface Contents {
  /** The element that is laid out as the row: the container, unless a layout finds one further in. */
  rowElement: HTMLElement;
  items: readonly HTMLElement[];
  /** The elements between that one and the items. */
  wrappers: readonly HTMLElement[];
  /** What stays visible outside the row, and how many of those come before it. */
  asides: readonly HTMLElement[];
  asidesBefore: number;
  /** Those that are no items for as long as they hold nothing. */
  blanks?: readonly HTMLElement[];
  /** Reading these again tells whether the page now hides other things. An edit of the list leaves none. */
  hidingSamples?: HidingSamples;
  /** There are more items than the limit allows, so none is listed. */
  isRefused?: boolean;
  obstacle?: Obstacle;
}

export interface Search {
  container: HTMLElement;
  rowElement: HTMLElement;
  selector: string;
  /** The items from before, if nothing about them has changed. A long list does not look at them again. */
  unchanged?: readonly HTMLElement[];
  /** Reads no style. The samples then tell whether the assumption holds. */
  assumesNoneHidden: boolean;
}

export const ASIDE = 'figcaption,[data-freighter-ignore]';
/** A CMS puts its pager beside the list, on the day that there is a second page. */
const BESIDE_LIST = `${ASIDE},nav,[role=navigation]`;

export const emptyContents = (rowElement: HTMLElement): Contents => ({
  rowElement,
  items: [],
  wrappers: [],
  asides: [],
  asidesBefore: 0,
});

/** The items that still open their parent, in their old order, if they are many. After an append, that is all of them. */
function intactRun(items: readonly HTMLElement[]): HTMLElement[] {
  let length = 0;
  let child = items[0]?.parentElement?.firstElementChild;
  for (; child && child === items[length]; child = child.nextElementSibling) length++;
  return length > LONG_LIST ? items.slice(0, length) : [];
}

/** The elements that hold any of `elements`, up to `top`. */
function holdersOf(elements: Set<Element>, top: Element): Set<Element> {
  const holders = new Set([top]);
  for (const element of elements) {
    for (let above = element.parentElement; above && !holders.has(above); above = above.parentElement)
      holders.add(above);
  }
  return holders;
}

/** Sorts what the row element holds into items, wrappers and asides. */
export function findItems(search: Search): Contents {
  const { container, rowElement, selector, unchanged = [], assumesNoneHidden } = search;
  let items: HTMLElement[] = [];
  const wrappers: HTMLElement[] = [];
  const asides: HTMLElement[] = [];
  let asidesBefore = 0;
  const hidingSamples: HidingSamples = new Map();

  // A selector may depend on where an item stands.
  const intact = selector ? [] : intactRun(unchanged);
  const lastIntactIn = (parent: Element): Element | undefined =>
    intact[0]?.parentElement === parent ? intact.at(-1) : undefined;
  const known = new Set<Element>(unchanged.length > LONG_LIST ? unchanged.slice(intact.length) : []);
  const named = new Set<Element>(selector ? all(container, selector) : []);
  const aboveNamed = holdersOf(named, rowElement);
  // Each wrapper is read in turn, and every read would walk all the others' boxes.
  if (aboveNamed.size > LONG_LIST && !known.size && !assumesNoneHidden) probe(rowElement, 'boxless');

  /** The children that count, other than the intact ones. */
  function contentOf(parent: Element): HTMLElement[] {
    const content: HTMLElement[] = [];
    const lastIntact = lastIntactIn(parent);
    const first = lastIntact ? lastIntact.nextElementSibling : parent.firstElementChild;
    for (let child = first; child; child = child.nextElementSibling) {
      if (known.has(child) || !isFiller(child)) content.push(child as HTMLElement);
    }
    if (assumesNoneHidden) {
      for (const child of content) hidingSamples.set(child, false);
      return content;
    }
    extendProbeToChildren(parent);
    const fresh = content.filter((child) => !known.has(child));
    const hidden = hiddenAmong(fresh, {
      isLong: Boolean(lastIntact) || content.length > LONG_LIST,
      knownShown: lastIntact ?? content.find((child) => known.has(child)),
      hidingSamples,
    });
    return hidden.size ? content.filter((child) => !hidden.has(child)) : content;
  }

  /** The one child that is, or wraps nothing but, a list. */
  function pathToList(parent: Element, content = contentOf(parent)): HTMLElement | undefined {
    const isMain = (child: Element): boolean => !child.matches(BESIDE_LIST);
    const only = content.find(isMain);
    if (!only || lastIntactIn(parent) || only !== content.findLast(isMain)) return undefined;
    const leadsToList = only.matches(LIST) || (only.querySelector(LIST) && pathToList(only));
    return leadsToList ? only : undefined;
  }

  function roleOf(child: HTMLElement, listPath: HTMLElement | undefined): 'item' | 'wrapper' | 'aside' {
    const isNew = !known.has(child);
    if (isNew && child.matches(ASIDE)) return 'aside';
    if (named.has(child)) return 'item';
    if (selector) return aboveNamed.has(child) ? 'wrapper' : 'aside';
    if (child === listPath || (isNew && (picturesIn(child) ?? 0) > 1)) return 'wrapper';
    return listPath ? 'aside' : 'item';
  }

  function collect(parent: HTMLElement): void {
    const content = contentOf(parent);
    const listPath = selector || parent.matches(LIST) ? undefined : pathToList(parent, content);
    if (lastIntactIn(parent)) items = items.concat(intact);
    for (const child of content) {
      const role = roleOf(child, listPath);
      if (role === 'item') items.push(child);
      else if (role === 'wrapper') {
        wrappers.push(child);
        collect(child);
      } else {
        asides.push(child);
        if (!items.length) asidesBefore++;
      }
    }
  }

  collect(rowElement);
  return {
    rowElement,
    items,
    wrappers,
    asides,
    asidesBefore,
    hidingSamples: search.unchanged ? undefined : hidingSamples,
  };
}
