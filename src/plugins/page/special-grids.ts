// Few pages have these, so the code for each is a plugin that is fetched when one is met.
import type { PluginName } from '../../options/table.js';
import type { Contents } from '../../render/items.js';
import { installed } from '../../runtime/installed.js';
import type { Layout } from '../../runtime/layout.js';
import { supply } from '../../runtime/missing-plugins.js';
import { type Place, type PlaceOf, firstLineOf } from './places.js';
import { PICTURE } from './trimmings.js';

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

const isPlacedByScript = ({ places }: Grid): boolean =>
  getComputedStyle((places.at(-1) as Place).element).position === 'absolute';

function pictureHeightIn({ element }: Place): number {
  const picture = element.querySelector<HTMLElement>(PICTURE) ?? (element.matches(PICTURE) ? element : null);
  return (picture?.offsetHeight ?? 0) + (element.querySelector('figcaption')?.offsetHeight ?? 0);
}

function mayHaveTallerPicture({ contents: { items }, places }: Grid): boolean {
  const inFirstLine = Math.max(...firstLineOf(places).map(pictureHeightIn));
  const isLongGallery = items.length > places.length && !items[0]?.textContent.trim();
  return (
    inFirstLine > 0 && (isLongGallery || places.some((place) => pictureHeightIn(place) > inFirstLine + 1))
  );
}

const SPECIAL_GRIDS: [plugin: PluginName, request: string, isMet: (grid: Grid) => boolean][] = [
  ['masonry', 'a grid that a script lays out', isPlacedByScript],
  ['tallPictures', 'a gallery of mixed shapes', mayHaveTallerPicture],
];

export function revisedPlaces(container: HTMLElement, measured: Grid): Place[] {
  let grid = measured;
  for (const [name, request, isMet] of SPECIAL_GRIDS) {
    if (!isMet(grid)) continue;
    const layout = installed.plugins.find((plugin) => plugin.name === name)?.layouts?.[0];
    if (layout) grid = { ...grid, places: (layout as SpecialGridLayout).revisePlaces(grid) };
    else void supply(container, [{ name, request }]);
  }
  return grid.places;
}
