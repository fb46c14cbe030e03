// Tells a grid's cards from its title and its pager, and a grid from a section that only has parts.
import { isNear } from '../../model/numbers.js';
import type { Contents, Obstacle } from '../../render/items.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import { HEADING, areAlike, largestLikeGroup } from '../shared/find-grid.js';
import { type Place, type PlaceOf, sharesLine, widthOf } from './places.js';

export const PICTURE = 'img,video';
/** With more children than this, a section is taken for a list, however they differ. */
const MOST_PARTS = 6;

const firstIn = (element: HTMLElement, selector: string): HTMLElement | null =>
  element.matches(selector) ? element : element.querySelector(selector);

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

/** The sorts of thing that it holds. Items of a grid have some of them in common. */
function sortsIn(item: HTMLElement): string[] {
  const sorts = [PICTURE, HEADING].filter((selector) => firstIn(item, selector));
  const control = firstIn(item, 'a,button');
  const isOnlyControl = control?.textContent.trim() === item.textContent.trim();
  return sorts.length ? sorts : [isOnlyControl ? 'control' : 'words'];
}

/** Why the children of an element, although they look alike from outside, are no items. */
export function obstacleAmong({ items, asides }: Contents, isStack: boolean): Obstacle | undefined {
  const sample = items.slice(0, SHORT_LIST);
  const headings = sample.filter((item) => item.matches(HEADING));
  const isParagraph = (item: HTMLElement): boolean => item.matches('p') && !firstIn(item, PICTURE);
  const hasTitle = [...asides, ...headings].some((part) => part.matches(HEADING));
  const isProse = isStack && hasTitle && sample.filter(isParagraph).length * 2 >= sample.length;
  if (isProse) return 'no grid';
  if (headings.length && headings.length < sample.length) return 'several groups';
  if (items.length < 2 || items.length > MOST_PARTS) return undefined;

  const sorts = items.map(sortsIn).flat();
  const most = Math.max(...sorts.map((sort) => sorts.filter((other) => other === sort).length));
  const isMedley = isStack && new Set(sorts).size > 2 && most * 2 <= items.length;
  return most < 2 || isMedley ? 'no grid' : undefined;
}
