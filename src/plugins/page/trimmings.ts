// Tells a grid's cards from its title and its pager.
import { allFrom } from '../../dom/elements.js';
import { isNear } from '../../model/numbers.js';
import type { Contents } from '../../render/items.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import { HEADING, areAlike, largestLikeGroup } from '../shared/find-grid.js';
import { type Place, type PlaceOf, sharesLine, widthOf } from './places.js';

export const PICTURE = 'img,video';

/** The element itself if it matches, or else the first match inside it. */
export const firstIn = (element: HTMLElement, selector: string): HTMLElement | null =>
  element.matches(selector) ? element : element.querySelector(selector);

const isOnlyPictures = (element: HTMLElement): boolean =>
  Boolean(firstIn(element, PICTURE)) && !element.textContent.trim();

/** The tags and first classes from an item down to its heading. */
function pathToHeading(item: HTMLElement): string {
  let path = '';
  for (let step = item.querySelector(HEADING); step && step !== item; step = step.parentElement)
    path += `${step.localName}.${step.classList[0]} `;
  return path;
}

/** Whether a child with a line to itself holds the sort of thing that a card does. A title's ornament is no picture. */
function isCard(child: HTMLElement, model: HTMLElement): boolean {
  const [picture, modelPicture] = [firstIn(child, PICTURE), firstIn(model, PICTURE)];
  const [path, modelPath] = [pathToHeading(child), pathToHeading(model)];
  const isLinked = child.querySelector(`:is(${HEADING}) a,a :is(${HEADING})`);
  if (isLinked || child.matches('article,a,figure') || (path && path === modelPath)) return true;
  if (picture && modelPicture && picture.offsetHeight * 2 >= modelPicture.offsetHeight) return true;
  return child.className === model.className ? !(path && modelPicture) : !(path || modelPath || modelPicture);
}

/** A title before the grid's own children, or a pager after them, is no item: it is unlike them, and stands apart. */
export function withoutTrimmings(contents: Contents, width: number, placeOf: PlaceOf): Contents {
  const { items, asides, asidesBefore } = contents;
  const group = largestLikeGroup(items.slice(0, SHORT_LIST));
  // The first and the last may be trimmings in a column of the cards' own kind.
  const model = group[group.length >> 1];
  if (!model) return contents;
  const modelPlace = placeOf(model);
  const isInColumn = (place: Place): boolean =>
    isNear(widthOf(place), widthOf(modelPlace), 2) && widthOf(place) < width * 0.6;

  function belongs(item: HTMLElement, index: number): boolean {
    if (!model || item === model) return true;
    const place = placeOf(item);
    if (isInColumn(place)) return true;
    const neighbours = [items[index - 1], items[index + 1]];
    const hasCompany = neighbours.some((other) => other && sharesLine(place, placeOf(other)));
    if (areAlike(item, model)) return hasCompany || group.length < 3 || isCard(item, model);
    if (isOnlyPictures(item) && isOnlyPictures(model)) return true;
    return sharesLine(place, modelPlace) && !item.matches(HEADING);
  }
  const [first, end] = [items.findIndex(belongs), items.findLastIndex(belongs) + 1];
  if (first === 0 && end === items.length) return contents;
  return {
    ...contents,
    items: items.slice(first, end),
    asides: [
      ...asides.slice(0, asidesBefore),
      ...items.slice(0, first),
      ...items.slice(end),
      ...asides.slice(asidesBefore),
    ],
    asidesBefore: asidesBefore + first,
  };
}

/** Whether the items are beyond doubt: each has a picture, or each a heading, or all are built alike and are no paragraphs. */
export function arePlainlyItems(items: readonly HTMLElement[]): boolean {
  const sample = items.slice(0, SHORT_LIST);
  const buildOf = (item: HTMLElement): string =>
    allFrom(item, '*')
      .map(({ localName }) => localName)
      .join();
  return (
    sample.every((item) => firstIn(item, PICTURE)) ||
    sample.every((item) => item.querySelector(HEADING)) ||
    (new Set(sample.map(buildOf)).size === 1 && !sample[0]?.matches('p'))
  );
}
