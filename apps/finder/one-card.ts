// Tells when one card of a grid was made the carousel, where the grid round it was meant.
import type { CarouselState } from '../../src/api/snapshot.js';
import { allFrom } from '../../src/dom/elements.js';
import { MADE } from '../../src/dom/marks.js';
import type { Grid } from './grids.js';
import { type Note, problem } from './notes.js';
import { type Request, spelled } from './requests.js';

const PICTURE = 'img,video';

const childrenOf = (element: Element): Element[] =>
  [...element.children].filter((child) => !child.hasAttribute(MADE));
const hasPicture = (element: Element): boolean => allFrom(element, PICTURE).length > 0;
const lettersIn = (element: Element): number => element.textContent.replace(/\s/g, '').length;

/** A card, and the lone wrappers that lead from it down to its parts. */
function wrappersOf(card: Element): Element[] {
  const [first, ...others] = childrenOf(card);
  return first && !others.length ? [card, ...wrappersOf(first)] : [card];
}

const buildOf = (card: Element): string =>
  childrenOf(wrappersOf(card).at(-1) ?? card)
    .map(({ localName }) => localName)
    .join();

/** A grid's cell may well be a carousel of its own. Then its items are alike, and they are what it shows. */
function areSlides(items: Element[], container: Element): boolean {
  const kinds = new Set(items.map((item) => [item.localName, hasPicture(item), lettersIn(item) > 0].join()));
  if (items.length < 2 || kinds.size > Math.max(1, items.length / 2)) return false;
  if (hasPicture(container)) return items.some(hasPicture);
  return items.reduce((sum, item) => sum + lettersIn(item), 0) > lettersIn(container) / 2;
}

function gridRound(container: Element, grids: Grid[]): Grid | undefined {
  return grids.find(({ cards }) => {
    const own = cards.find((card) => card.contains(container));
    if (!own || !wrappersOf(own).includes(container)) return false;
    return cards.some((card) => card !== own && buildOf(card) === buildOf(own));
  });
}

function openingTag({ localName, id, className }: Element): string {
  return `<${localName}${id && ` id="${id}"`}${className && ` class="${className}"`}>`;
}

export function oneCardOfGrid(request: Request, state: CarouselState, grids: Grid[]): Note | undefined {
  const { container, form } = request;
  const grid = gridRound(container, grids);
  // Someone who names the items means them.
  if (!grid || state.items || areSlides(state.carouselItems, container)) return undefined;
  const text = `This is only one card of the grid round it, which has ${grid.cards.length} cards.`;
  if (form === 'rule' || form === 'script')
    return problem(text, 'Choose that grid in the list above, and use its rule instead.');
  const moved = form === 'classes' ? 'the freighter classes' : 'data-freighter and its options';
  const sizing =
    state.resizingMethod === 'page' ? '' : `, and add ${spelled(request, 'resizingMethod', 'page')}`;
  return problem(
    text,
    `Move ${moved} from the card to the grid${sizing}. The grid’s tag is:`,
    openingTag(grid.container),
  );
}
