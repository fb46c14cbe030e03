// Measures the page's own layout, between two paints.
import { all, isRendered, setAttribute } from '../../dom/elements.js';
import { COPY } from '../../dom/marks.js';
import { contentWidthOf } from '../../dom/measure.js';
import { MAX_VISIBLE, isNear } from '../../model/numbers.js';
import { CELL, ROW } from '../../render/attributes.js';
import type { Contents } from '../../render/items.js';
import { SHORT_LIST } from '../../render/list-sizes.js';
import { probe } from '../../render/probe.js';
import type { Measurement } from '../../runtime/layout.js';
import { areAlike, findGrid, hasRunShort, holderOfNamed, largestLikeGroup } from '../shared/find-grid.js';
import { type Columns, columnsOf } from './columns.js';
import { type Place, firstLineOf, placesIn, sharesLine, widthOf } from './places.js';
import { type Stacking, stackingOf } from './stacking.js';

/** How many of the first items have their order and their places read. */
const MEASURED_ITEMS = SHORT_LIST - 1;

/** How the page lays its grid out. */
export interface Look extends Columns, Stacking {
  /** Of the row element. */
  display: string;
  /** Whether it makes the items of a line equally high. */
  stretches: boolean;
  /** The height of a line, where the page's grid sets one. */
  lineTrack?: string;
}

/** Why there is no look. A hidden row is measured when it shows. */
export type Obstacle = 'no grid' | 'hidden' | 'unmeasurable';

export const findings = new WeakMap<Contents, Look | Obstacle>();

/** The containers in which nothing repeats, and the elements that have been found to be a grid. */
const withoutGrid = new WeakSet<Element>();
const knownGrids = new WeakSet<Element>();

/** One grid track, and not a list of them. */
const ONE_TRACK = /^(\S+|minmax\(.*\))$/;

/** Gives the first items and the asides their boxes. The rest of a long list stays undisplayed. */
function expose({ rowElement, items, asides }: Contents, count: number): HTMLElement[] {
  const sample = items.slice(0, count);
  for (const part of [...sample, ...asides.slice(0, count), rowElement]) {
    for (
      let element: Element | null = part;
      element && rowElement.contains(element);
      element = element.parentElement
    )
      probe(element, 'whole');
  }
  return sample;
}

/** Takes an attribute off some elements, and gives the way to put it back. */
function lift(elements: Element[], name: string): () => void {
  const values = elements.map((element) => element.getAttribute(name) ?? undefined);
  for (const element of elements) element.removeAttribute(name);
  return () => elements.forEach((element, index) => setAttribute(element, name, values[index]));
}

/** A title before the grid's own children, or a pager after them, is no item: it is unlike them, and stands apart. */
function withoutTrimmings(
  contents: Contents,
  width: number,
  placeOf: (element: HTMLElement) => Place,
): Contents {
  const { items, asides, asidesBefore } = contents;
  const [model] = largestLikeGroup(items.slice(0, SHORT_LIST));
  if (!model) return contents;
  const modelPlace = placeOf(model);
  const isInColumn = (place: Place): boolean =>
    isNear(widthOf(place), widthOf(modelPlace), 2) && widthOf(place) < width * 0.6;
  function belongs(item: HTMLElement): boolean {
    if (areAlike(item, model as HTMLElement)) return true;
    const place = placeOf(item);
    return isInColumn(place) || (sharesLine(place, modelPlace) && !item.matches('h1,h2,h3,h4,h5,h6'));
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

/** Page builders give an empty column a height of 1 px, and wrappers with nothing in them. */
const isBlank = (item: HTMLElement): boolean =>
  item.matches('div,li') &&
  !item.querySelector(':not(div)') &&
  !item.textContent.trim() &&
  item.offsetHeight <= 1;

/** A blank among cards only breaks the page's lines, or is a spacer beside them at other widths. */
function withoutBlanks(contents: Contents): Contents {
  const { items } = contents;
  const sample = items.slice(0, SHORT_LIST);
  const sampled = sample.filter(isBlank);
  if (!sampled.length || sampled.length === sample.length) return contents;
  const isLikeOne = (item: HTMLElement): boolean =>
    item.matches(':empty') && sampled.some(({ className }) => className === item.className);
  const blanks = new Set([...sampled, ...items.slice(SHORT_LIST).filter(isLikeOne)]);
  return { ...contents, items: items.filter((item) => !blanks.has(item)), blanks: [...blanks] };
}

/** The items as the page's `order` arranges them. Of a long list, that is known only for those that are measured. */
function inPageOrder(contents: Contents, { display }: CSSStyleDeclaration): Contents {
  if (!/flex|grid/.test(display)) return contents;
  const { items } = contents;
  const measured = items
    .slice(0, MEASURED_ITEMS)
    .map((item) => ({ item, rank: Number(getComputedStyle(item).order) }));
  if (!measured.some(({ rank }) => rank)) return contents;
  const sorted = measured.sort((one, other) => one.rank - other.rank).map(({ item }) => item);
  return { ...contents, items: [...sorted, ...items.slice(sorted.length)] };
}

function lookOf(
  contents: Contents,
  style: CSSStyleDeclaration,
  placeOf: (element: HTMLElement) => Place,
): Look | Obstacle {
  const { rowElement, items } = contents;
  const placesOf = (sample: HTMLElement[]): Place[] => sample.filter(isRendered).map(placeOf);
  let places = placesOf(items.slice(0, MEASURED_ITEMS));
  // Only very small items fill no line with so many.
  if (items.length >= SHORT_LIST && firstLineOf(places).length === places.length)
    places = placesOf(expose(contents, MAX_VISIBLE));
  if (!places.length || places.some((place) => widthOf(place) <= 0)) return 'unmeasurable';

  const { display, gridAutoRows, alignItems } = style;
  const setsLineHeight = display.includes('grid') && gridAutoRows !== 'auto' && ONE_TRACK.test(gridAutoRows);
  return {
    ...columnsOf(places, contentWidthOf(rowElement, style), style),
    ...stackingOf(contents, style, places, placeOf),
    display,
    stretches: alignItems === 'normal' || alignItems === 'stretch',
    lineTrack: setsLineHeight ? gridAutoRows : undefined,
  };
}

function read(found: Contents, hasSelector: boolean): [Contents, Look | Obstacle] {
  const { rowElement } = found;
  if (withoutGrid.has(rowElement)) return [found, 'no grid'];
  const style = getComputedStyle(rowElement);
  const width = contentWidthOf(rowElement, style);
  if (width <= 0) return [found, found.items.some(isRendered) ? 'unmeasurable' : 'hidden'];
  const placeOf = placesIn(rowElement, style);
  const isSorted = hasSelector || found.wrappers.length > 0;
  const trimmed = isSorted ? found : withoutTrimmings(withoutBlanks(found), width, placeOf);
  const contents = inPageOrder(trimmed, style);
  return [contents, lookOf(contents, style, placeOf)];
}

/** The page's grid, or else the container. */
export function findRow(container: HTMLElement, selector: string, before: HTMLElement): HTMLElement {
  if (knownGrids.has(before) && container.contains(before) && hasRunShort(before)) return before;
  const grid = selector ? holderOfNamed(container, selector) : findGrid(container)?.element;
  withoutGrid.delete(container);
  if (grid) knownGrids.add(grid);
  else withoutGrid.add(container);
  return grid ?? container;
}

/** Gives the items, and all that is laid out at present, back to the page's styles, without a paint. */
export function beginMeasuring(
  contents: Contents,
  laidOut: readonly HTMLElement[],
  selector: string,
): Measurement {
  const { rowElement, items } = contents;
  const copies = all(rowElement, `:scope>${COPY}`);
  // What is displayed stays so, or its animations would start again. The last may turn out to be a pager.
  for (const item of [...laidOut, ...items.slice(-1)]) probe(item, 'whole');
  for (const copy of copies) probe(copy, 'boxless');
  expose(contents, SHORT_LIST);
  const restorers = [lift([...laidOut], CELL), lift([rowElement], ROW)];
  return {
    read() {
      const [sorted, finding] = read(contents, selector !== '');
      findings.set(sorted, finding);
      return sorted;
    },
    end: () => restorers.forEach((restore) => restore()),
  };
}
