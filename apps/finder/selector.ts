// Writes short selectors for a grid.
import type { Grid } from './grids.js';
import { COST, type Name, namesOf } from './names.js';

export interface Selector {
  text: string;
  /** What it matches on this page. */
  matches: Element[];
  /** It counts elements, or has no name of the site's own, so on another page it may match something else. */
  isFragile: boolean;
}

interface Draft extends Name {
  isFragile: boolean;
}

const NAMES_TRIED = { own: 6, ancestor: 3 };
const POSITION_COST = 8;
/** `:has()` is long, and Firefox 115 does not know it. */
const CARD_NAME_COST = 5;
const SELECTORS_KEPT = 6;
/** Enough that a longer selector with a real name beats `.row`, even where the page has only one row. */
const NAMELESS_COST = 10;
const COST_PER_LETTER = 0.03;

const isId = ({ text }: Name): boolean => text.startsWith('#');

function ancestorsOf(element: Element): Element[] {
  const parent = element.parentElement;
  return parent && parent !== document.body ? [parent, ...ancestorsOf(parent)] : [];
}

function positionOf(element: Element): string {
  const siblings = [...(element.parentElement?.children ?? [])];
  const place = siblings.filter(({ localName }) => localName === element.localName).indexOf(element);
  return `:nth-of-type(${place + 1})`;
}

const bestNames = (element: Element, count: number): Draft[] =>
  namesOf(element)
    .slice(0, count)
    .map((name) => ({ ...name, isFragile: name.cost > COST.own }));

const joined = (first: Draft, joint: string, second: Draft): Draft => ({
  text: first.text + joint + second.text,
  cost: first.cost + second.cost,
  isFragile: first.isFragile && second.isFragile,
});

/** Each name of the element, and each two of its classes. */
function ownDrafts(element: Element): Draft[] {
  const names = bestNames(element, NAMES_TRIED.own);
  const classes = names.filter(({ text }) => text.startsWith('.'));
  const pairs = classes.flatMap((first, index) =>
    classes.slice(index + 1).map((second) => joined(first, '', second)),
  );
  return [...names, ...pairs];
}

function positioned(element: Element): Draft[] {
  const name = bestNames(element, NAMES_TRIED.ancestor).find((each) => !isId(each));
  if (!name) return [];
  return [{ text: name.text + positionOf(element), cost: name.cost + POSITION_COST, isFragile: true }];
}

/** The container by what its cards are called, as in `.row:has(> * > .team-item)`. */
function namedByCards({ container, cards }: Grid): Draft[] {
  const [first] = cards;
  const own = bestNames(container, 1);
  const levels = [
    { path: '> ', named: first },
    { path: '> * > ', named: first?.firstElementChild },
  ];
  return levels.flatMap(({ path, named }) =>
    (named ? namesOf(named) : [])
      .filter((name) => name.cost === COST.own && !isId(name))
      .filter(({ text }) => container.querySelectorAll(`:scope ${path}${text}`).length >= cards.length)
      .flatMap(({ text }) =>
        own.map((name) =>
          joined(name, '', { text: `:has(${path}${text})`, cost: CARD_NAME_COST, isFragile: false }),
        ),
      ),
  );
}

/** The element alone, and under each of its ancestors. The best come first. */
function draftsFor(grid: Grid): Draft[] {
  const { container } = grid;
  const ancestors = ancestorsOf(container);
  const own = [...ownDrafts(container), ...(CSS.supports('selector(:has(a))') ? namedByCards(grid) : [])];
  const under = (anchorsOf: (ancestor: Element) => Draft[], ends: Draft[]): Draft[] =>
    ancestors.flatMap((ancestor, depth) =>
      anchorsOf(ancestor).flatMap((anchor) => ends.map((end) => joined(anchor, depth ? ' ' : ' > ', end))),
    );
  const namesAbove = (ancestor: Element): Draft[] => bestNames(ancestor, NAMES_TRIED.ancestor);
  const counting = [...under(namesAbove, positioned(container)), ...under(positioned, own)];

  const priceOf = ({ text, cost, isFragile }: Draft): number =>
    cost + text.length * COST_PER_LETTER + (isFragile ? NAMELESS_COST : 0);
  // `.row` alone would take every row on the site's other pages.
  const alone = own.filter(({ text, isFragile }) => !isFragile || text.lastIndexOf('.') > 0);
  return [
    ...alone,
    ...under(namesAbove, own),
    ...counting.map((draft) => ({ ...draft, isFragile: true })),
  ].sort((a, b) => priceOf(a) - priceOf(b));
}

/** The element among its siblings: by name, and by position too if a sibling has that name. */
function stepTo(element: Element): string {
  const name = namesOf(element).find((each) => !isId(each))?.text ?? '*';
  const namesakes = [...(element.parentElement?.children ?? [])].filter((child) => child.matches(name));
  if (namesakes.length === 1) return name;
  const hasOneTag = namesakes.every(({ localName }) => localName === element.localName);
  return (hasOneTag ? '' : CSS.escape(element.localName)) + name + positionOf(element);
}

/** The last resort: the whole path from the body, which matches nothing else, less each step that it can spare. */
function pathTo(container: Element): Selector {
  const steps = ['body', ...ancestorsOf(container).reverse().map(stepTo), stepTo(container)];
  const spared = new Set<number>();
  const textOf = (): string =>
    steps
      .flatMap((step, index) => {
        if (spared.has(index)) return [];
        return index && !spared.has(index - 1) ? ['>', step] : [step];
      })
      .join(' ');
  for (let index = 0; index < steps.length - 1; index++) {
    spared.add(index);
    if (document.querySelectorAll(textOf()).length > 1) spared.delete(index);
  }
  return { text: textOf(), matches: [container], isFragile: true };
}

function firstThat(drafts: Draft[], count: number, isWanted: (matches: Element[]) => boolean): Selector[] {
  const found: Selector[] = [];
  for (const { text, isFragile } of drafts) {
    if (found.length === count) break;
    const matches = [...document.querySelectorAll(text)];
    if (isWanted(matches)) found.push({ text, matches, isFragile });
  }
  return found;
}

/** Selectors that match this grid and nothing else on this page. The best come first. */
export function selectorsFor(grid: Grid): [Selector, ...Selector[]] {
  const [best, ...others] = firstThat(draftsFor(grid), SELECTORS_KEPT, ({ length }) => length === 1);
  return [best ?? pathTo(grid.container), ...others];
}

/** One selector for this grid and the others on the page that share its name. */
export const selectorForAlike = (grid: Grid, grids: Grid[]): Selector | undefined =>
  firstThat(
    draftsFor(grid).filter(({ isFragile }) => !isFragile),
    1,
    (matches) =>
      matches.length > 1 && matches.every((match) => grids.some(({ container }) => container === match)),
  )[0];
