// Measures the page's own layout, between two paints.
import { LIST, all, isRendered, setForNow } from '../../dom/elements.js';
import { COPY } from '../../dom/marks.js';
import { contentWidthOf, pixels } from '../../dom/measure.js';
import { MAX_VISIBLE, isNear } from '../../model/numbers.js';
import type { Options } from '../../options/resolve.js';
import { CELL, ROW } from '../../render/attributes.js';
import { isFiller } from '../../render/filler.js';
import type { Contents, Obstacle } from '../../render/items.js';
import { LONG_LIST, SHORT_LIST } from '../../render/list-sizes.js';
import { probe } from '../../render/probe.js';
import type { Measurement } from '../../runtime/plugin.js';
import { findGrid, firstChildren, largestLikeGroup } from '../shared/find-grid.js';
import type { GridJudge } from '../shared/grid-judge.js';
import { type Columns, columnsOf } from './columns.js';
import { type Heights, heightsOf } from './heights.js';
import { type Place, type PlaceOf, firstLineOf, highestOf, placesIn, sharesLine, widthOf } from './places.js';
import {
  type Grid,
  askAhead,
  helpFrom,
  isPlacedByScript,
  withPicturesFitted,
  withoutScriptsPlaces,
} from './special-grids.js';
import { type Stacking, stackingOf } from './stacking.js';
import { arePlainlyItems, withoutTrimmings } from './trimmings.js';

/** How many of the first items have their order and their places read. */
const MEASURED_ITEMS = SHORT_LIST - 1;

/** How the page lays its grid out. */
export interface Look extends Columns, Stacking, Heights {
  /** Of the row element. */
  display: string;
  /** Of the first items. */
  places: Place[];
  /** Whether those are not where the page has them, as when a script's places are set aside. */
  isRevised: boolean;
}

export const looks = new WeakMap<Contents, Look>();

/** For a list that has grown since it was measured, the contents as they were then. */
const measuredAs = new WeakMap<Contents, Contents>();

/** The contents for which the page's grid was measured. What was found out is kept by those. */
export const asMeasured = (contents: Contents): Contents => measuredAs.get(contents) ?? contents;

/** The elements that have been found to be a grid. */
const knownGrids = new WeakSet<Element>();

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

/** A child with `display: contents` has no box, and what it holds stands in the page's grid. */
function unwrapped(contents: Contents): Contents {
  const { items, wrappers } = contents;
  const model = items.slice(0, SHORT_LIST).find((item) => getComputedStyle(item).display === 'contents');
  if (!model) return contents;
  const cardsIn = (item: HTMLElement): HTMLElement[] =>
    all(item, ':scope>*').filter((child) => !isFiller(child));
  const isWrapper = (item: HTMLElement): boolean =>
    item.localName === model.localName &&
    item.className === model.className &&
    cardsIn(item).length > 0 &&
    largestLikeGroup(cardsIn(item)).length === cardsIn(item).length;
  const found = new Set(items.filter(isWrapper));
  const cards = items.flatMap((item) => (found.has(item) ? cardsIn(item) : item));
  const inner = { ...contents, items: cards, wrappers: [...wrappers, ...found] };
  expose(inner, SHORT_LIST);
  return inner;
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

/** The items as the page arranges them. Of a long list, that is known only for those that are measured. */
function inPageOrder(contents: Contents, style: CSSStyleDeclaration, placeOf: PlaceOf): Contents {
  const { items } = contents;
  if (!/flex|grid/.test(style.display) || !items.length) return contents;
  const ordered = items
    .slice(0, MEASURED_ITEMS)
    .map((item) => ({ ...placeOf(item), rank: Number(getComputedStyle(item).order) }))
    .sort((one, other) => one.rank - other.rank);
  // Dense packing, named places and reversed lines put other items first. Columns are read downwards.
  const runsDown = /column/.test(style.gridAutoFlow + style.flexDirection);
  const firstLine =
    runsDown || isPlacedByScript(contents) ? [] : firstLineOf([highestOf(ordered), ...ordered]);
  const sorted = [...new Set([...firstLine, ...ordered])].map(({ element }) => element);
  if (sorted.every((item, index) => item === items[index])) return contents;
  return { ...contents, items: [...sorted, ...items.slice(sorted.length)] };
}

/** Like a fan of cards. Slides that lie exactly on one another are only a stack. */
const overlaps = (one: Place, other: Place): boolean =>
  isNear(one.top, other.top, 1) && !isNear(one.start, other.start, 2) && !sharesLine(one, other);

function lookOf(grid: Omit<Grid, 'places'>, style: CSSStyleDeclaration): Look | Obstacle {
  const { contents, width } = grid;
  let { placeOf } = grid;
  const { rowElement, items } = contents;
  const placesOf = (sample: HTMLElement[]): Place[] => sample.filter(isRendered).map(placeOf);
  let places = placesOf(items.slice(0, MEASURED_ITEMS));
  // Only very small items fill no line with so many.
  if (items.length >= SHORT_LIST && firstLineOf(places).length === places.length) {
    const more = expose(contents, MAX_VISIBLE);
    placeOf = placesIn(rowElement, style);
    places = placesOf(more);
  }
  // An item with a zoom of its own counts in other px than its row.
  const isZoomed = ({ element }: Place): boolean =>
    (pixels(getComputedStyle(element).getPropertyValue('zoom')) || 1) !== 1;
  if (!places[0] || isZoomed(places[0]) || places.some((place) => widthOf(place) <= 0)) return 'unmeasurable';

  const measured = places;
  places = withoutScriptsPlaces({ ...grid, places, placeOf });
  // The asides' distances are from the items at the heights that the page gives them.
  const stacking = stackingOf(contents, style, places, placeOf);
  places = withPicturesFitted({ ...grid, places, placeOf });
  const [first] = places as [Place];
  if (places.some((place) => overlaps(first, place))) return 'overlapping';
  const columns = columnsOf(places, width, style);
  return {
    ...columns,
    ...stacking,
    ...heightsOf(rowElement, style, places, columns),
    display: style.display,
    places,
    isRevised: places !== measured,
  };
}

/** Gives the contents with their look noted, or with the obstacle to one. A hidden row has neither until it shows. */
function read(found: Contents, options: Options): Contents {
  const { rowElement } = found;
  if (!knownGrids.has(rowElement)) return { ...found, obstacle: 'no grid' };
  const style = getComputedStyle(rowElement);
  if (!style.writingMode.startsWith('horizontal')) return { ...found, obstacle: 'vertical writing' };
  const width = contentWidthOf(rowElement, style);
  if (width <= 0) return found.items.some(isRendered) ? { ...found, obstacle: 'unmeasurable' } : found;

  const boxes = unwrapped(found);
  const placeOf = placesIn(rowElement, style);
  const isSorted = options.items !== '' || found.wrappers.length > 0;
  const trimmed = isSorted ? boxes : withoutTrimmings(withoutBlanks(boxes), width, placeOf);
  const contents = inPageOrder(trimmed, style, placeOf);
  const look = lookOf({ contents, width, placeOf }, style);
  if (typeof look === 'string') return { ...contents, obstacle: look };
  const isStack = look.count === 1 && !look.isUneven;
  const isDoubtful = !isSorted && !rowElement.matches(LIST) && !arePlainlyItems(contents.items);
  const obstacle = isDoubtful && helpFrom<GridJudge>('diagnosis', contents)?.obstacleAmong(contents, isStack);
  if (obstacle) return { ...contents, obstacle };
  askAhead(look, contents, options);
  looks.set(contents, look);
  return contents;
}

/** The innermost element that holds all that a selector names. */
function holderOfNamed(container: HTMLElement, selector: string): HTMLElement | undefined {
  const named = all(container, selector);
  let holder = named[0]?.parentElement ?? undefined;
  while (holder && !holder.contains(named.at(-1) ?? null)) holder = holder.parentElement ?? undefined;
  return holder;
}

/** Whether an element that was a grid has only run short of items. */
const hasRunShort = (element: Element): boolean => firstChildren(element).length < 2;

/** The page's grid, or else the container. */
export function findRow(container: HTMLElement, selector: string, before: HTMLElement): HTMLElement {
  if (knownGrids.has(before) && container.contains(before) && hasRunShort(before)) return before;
  const grid = selector ? holderOfNamed(container, selector) : findGrid(container)?.element;
  if (grid) knownGrids.add(grid);
  else knownGrids.delete(container);
  return grid ?? container;
}

/** Gives the items, and all that is laid out at present, back to the page's styles, without a paint. */
export function beginMeasuring(
  contents: Contents,
  laidOut: readonly HTMLElement[],
  options: Options,
): Measurement {
  const { rowElement, items } = contents;
  const copies = all(rowElement, `:scope>${COPY}`);
  // What is displayed stays so, or its animations would start again. The last may turn out to be a pager.
  for (const item of [...laidOut, ...items.slice(-1)]) probe(item, 'whole');
  for (const copy of copies) probe(copy, 'boxless');
  expose(contents, SHORT_LIST);
  const restorers = [...laidOut.map((item) => setForNow(item, CELL)), setForNow(rowElement, ROW)];
  return {
    read: () => read(contents, options),
    end: () => restorers.forEach((restore) => restore()),
  };
}

/** Cards that come or go beyond the measured ones change nothing, unless the last is of a new kind, such as a pager. */
export function keepMeasurement(before: Contents, found: Contents): boolean {
  const { items, asides } = found;
  const [last, lastBefore] = [items.at(-1), before.items.at(-1)];
  const look = looks.get(asMeasured(before));
  const holds =
    look !== undefined &&
    Math.min(items.length, before.items.length) > Math.max(LONG_LIST, look.count * 2) &&
    !before.blanks &&
    items.length !== before.items.length &&
    asides.length === before.asides.length &&
    last?.localName === lastBefore?.localName &&
    last?.className === lastBefore?.className &&
    before.items.slice(0, LONG_LIST).every((item, index) => item === items[index]);
  if (holds) measuredAs.set(found, asMeasured(before));
  return holds;
}
