// Finds a page's grid by its markup alone, since reading styles this early would lay out every item.
import { LIST } from '../../dom/elements.js';
import { isFiller, picturesIn } from '../../render/filler.js';
import { ASIDE } from '../../render/items.js';

/** An element whose children repeat. */
export interface Grid {
  element: HTMLElement;
  /** How many of its first children are alike. */
  count: number;
}

/** This many children are enough to tell whether they repeat. */
const SAMPLE = 12;
/** So few alike children may be the parts of a section, such as its title, its grid and its button. */
const FEW = 4;
/** Such a part is the grid if it holds this many times the elements of any other. */
const DOMINANCE = 3;

export const HEADING = 'h1,h2,h3,h4,h5,h6';
const HEADING_OR_PAGER = `${HEADING},header,footer,nav,[role=navigation],[hidden],${ASIDE}`;
/** What is inside these is never a grid. */
const LEAF = 'p,a,button,picture,video,svg,select';

export function firstChildren(parent: Element): HTMLElement[] {
  const children: HTMLElement[] = [];
  for (
    let child = parent.firstElementChild;
    child && children.length < SAMPLE;
    child = child.nextElementSibling
  ) {
    if ((picturesIn(child) ?? 0) > 1) children.push(...firstChildren(child));
    else if (!isFiller(child) && !child.matches(HEADING_OR_PAGER)) children.push(child as HTMLElement);
  }
  return children;
}

const outlineOf = (element: Element): string =>
  firstChildren(element)
    .map(({ localName }) => localName)
    .join();

/** The same tag, and a class in common, or no class, or the same sort of children. */
export function areAlike(one: Element, other: Element): boolean {
  if (one.localName !== other.localName) return false;
  return (
    one.className === other.className ||
    [...one.classList].some((name) => other.classList.contains(name)) ||
    outlineOf(one) === outlineOf(other)
  );
}

/** The largest group of elements that are like one of them. */
export function largestLikeGroup(elements: readonly HTMLElement[]): HTMLElement[] {
  let largest: HTMLElement[] = [];
  for (const model of elements) {
    if (largest.length * 2 > elements.length) break;
    const group = elements.filter((element) => areAlike(model, element));
    if (group.length > largest.length) largest = group;
  }
  return largest;
}

const weightOf = (element: Element): number => element.getElementsByTagName('*').length + 1;

function heaviestGridAmong(elements: HTMLElement[]): Grid | undefined {
  const grids = elements
    .filter((element) => !element.matches(LEAF))
    .flatMap((element) => findGrid(element) ?? []);
  return grids.sort((one, other) => weightOf(other.element) - weightOf(one.element))[0];
}

/** Goes down through lone wrappers, and past a heading or a pager. A list is a grid, however short. */
export function findGrid(element: HTMLElement): Grid | undefined {
  const children = firstChildren(element);
  const count = largestLikeGroup(children).length;
  if (element.matches(LIST) || count > FEW) return { element, count };
  if (count < 2 || count * 2 <= children.length) return heaviestGridAmong(children);

  const [heaviest, runnerUp] = children.sort((one, other) => weightOf(other) - weightOf(one));
  const isDominant = heaviest && runnerUp && weightOf(heaviest) > DOMINANCE * weightOf(runnerUp);
  const inner = isDominant ? heaviestGridAmong([heaviest]) : undefined;
  return inner && inner.count > count ? inner : { element, count };
}
