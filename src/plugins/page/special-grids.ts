// Few pages have these, so the code for each is a plugin that is fetched when one is met.
import type { Marks } from '../../dom/marks.js';
import type { Options } from '../../options/resolve.js';
import type { PluginName } from '../../options/table.js';
import type { Contents } from '../../render/items.js';
import type { Shape } from '../../render/row.js';
import { installed } from '../../runtime/installed.js';
import { askFor } from '../../runtime/missing-plugins.js';
import type { Layout, Setting, Space } from '../../runtime/plugin.js';
import { hasSubgrid } from '../sizing/index.js';
import type { Look } from './measure.js';
import { type Place, type PlaceOf, firstLineOf } from './places.js';
import { PICTURE, firstIn } from './trimmings.js';

/** The page's grid, while it is laid out as the page has it. */
export interface Grid {
  contents: Contents;
  /** Of the first items. */
  places: Place[];
  /** Of the row's content. */
  width: number;
  placeOf: PlaceOf;
}

export interface SpecialGridLayout extends Layout {
  /** Gives the places that the carousel is to go by. It may read the page, and not write to it. */
  revisePlaces: (grid: Grid) => Place[];
}

export interface UnevenGridLayout extends Layout {
  /** Gives each item the width that the page gave it. */
  sizeItems: (
    look: Look,
    setting: Setting,
    space: Space,
    spacing: number,
  ) => { shape: Shape; widthMarksAt: (index: number) => Marks };
}

export const isPlacedByScript = ({ items }: Contents): boolean =>
  getComputedStyle(items.at(-1) as HTMLElement).position === 'absolute';

const pictureHeightIn = ({ element }: Place): number =>
  (firstIn(element, PICTURE)?.offsetHeight ?? 0) + (firstIn(element, 'figcaption')?.offsetHeight ?? 0);

function mayHaveTallerPicture({ contents: { items }, places }: Grid): boolean {
  const inFirstLine = Math.max(...firstLineOf(places).map(pictureHeightIn));
  const isLongGallery = items.length > places.length && !items[0]?.textContent.trim();
  return (
    inFirstLine > 0 && (isLongGallery || places.some((place) => pictureHeightIn(place) > inFirstLine + 1))
  );
}

/** A plugin's layout, if its code is here. If not, it is asked for, and the grid is measured again when it comes. */
export function helpFrom<Helper extends Layout>(
  name: PluginName,
  { rowElement }: Contents,
  request = '',
): Helper | undefined {
  askFor(name, rowElement, request);
  return installed.plugins.find((each) => each.name === name)?.layouts?.[0] as Helper | undefined;
}

const revisedBy = (name: PluginName, grid: Grid): Place[] =>
  helpFrom<SpecialGridLayout>(name, grid.contents, 'this grid')?.revisePlaces(grid) ?? grid.places;

export const withoutScriptsPlaces = (grid: Grid): Place[] =>
  isPlacedByScript(grid.contents) ? revisedBy('masonry', grid) : grid.places;

export const withPicturesFitted = (grid: Grid): Place[] =>
  mayHaveTallerPicture(grid) ? revisedBy('tallPictures', grid) : grid.places;

export const keepsOwnWidths = ({ isUneven }: Look, { isGiven, fade, rows }: Options): boolean =>
  isUneven && !isGiven.has('numItemsVisible') && !fade && rows === 1;

/** Asks for what laying this grid out will need, while the carousel's start can still wait for it. */
export function askAhead(look: Look, { rowElement, items }: Contents, options: Options): void {
  if (look.count >= items.length) return;
  if (keepsOwnWidths(look, options)) askFor('unevenGrids', rowElement, 'this grid');
  if (hasSubgrid(items)) askFor('subgrid', rowElement, 'a subgrid');
}
