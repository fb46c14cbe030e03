// Tells a list that the page has rendered anew from one that a pager or a filter has put in its place.
import { allFrom } from '../dom/elements.js';
import { followPosition } from '../model/follow-position.js';

type Naming = (item: Element) => string | undefined;

const PRICE = /[\d.,]*\s?\p{Sc}\s?[\d.,]*/gu;
/** How many items are enough to choose a naming by. */
const SAMPLE = 20;
/** The same list may have lost a few items. One that has lost more has been filtered. */
const LEAST_SHARE_KEPT = 0.7;

const firstWords =
  (count: number): Naming =>
  (item) =>
    item.textContent.replace(PRICE, ' ').trim().split(/\s+/, count).join();

/** What an item may be known by, beginning with what is least likely to hold a price or a count. */
const NAMINGS: Naming[] = [
  (item) => allFrom<HTMLAnchorElement>(item, 'a[href]')[0]?.pathname,
  (item) => allFrom(item, 'h1,h2,h3,h4,h5,h6')[0]?.textContent.replace(PRICE, ''),
  // A lazy loader has filled the old items' `src`, and not yet the new ones'.
  (item) => allFrom<HTMLImageElement>(item, 'img').map(({ dataset, src }) => dataset.src ?? src)[0],
  ...[1, 2, 4, 8].map(firstWords),
];

/** The index that keeps the visitor's place in a list of all new elements, unless they stand for other things. */
export function followReplaced(
  before: readonly Element[],
  after: readonly Element[],
  position: number,
): number | undefined {
  const sample = after.slice(0, SAMPLE);
  const naming = NAMINGS.find((nameOf) => new Set(sample.map(nameOf)).size === sample.length);
  // Where nothing tells the items apart, nothing says that they are others.
  if (!naming) return position;
  const [oldNames, newNames] = [before.map(naming), after.map(naming)];
  const known = new Set(newNames);
  const isSameList = oldNames.filter((name) => known.has(name)).length >= before.length * LEAST_SHARE_KEPT;
  if (!isSameList) return undefined;
  // Past the sample, names may repeat.
  return oldNames[position] === newNames[position] ? position : followPosition(oldNames, newNames, position);
}
