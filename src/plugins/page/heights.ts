// How the page's grid gives its items their heights.
import type { Columns } from './columns.js';
import { type Place, heightOf } from './places.js';

/** The height that an item's own line gave it. */
export interface OwnHeight {
  /** As its `box-sizing` counts. */
  height: string;
  /** In px, how much lower it is than the tallest item. */
  shortfall: number;
}

export interface Heights {
  /** For each measured item, where stretching all of them to one height would change what they hold. */
  ownHeights?: OwnHeight[];
  /** The height of a line, where the page's grid sets one. */
  lineTrack?: string;
  /** Whether the row's own height, if it has one, is meant for several lines. */
  holdsLines: boolean;
}

/** One grid track, and not a list of them. */
const ONE_TRACK = /^(\S+|minmax\(.*\))$/;
const GROWING_TRACK = /auto|content|fr|none|subgrid|masonry/;

/** What the page asks for, where computed style gives the px that came of it. Firefox tells only of an inline style. */
const askedOf = (element: HTMLElement, property: string): string =>
  String(
    element.computedStyleMap?.().get?.(property) ?? (element.style.getPropertyValue(property) || 'auto'),
  );

const spansLines = ({ element }: Place): boolean =>
  /span [^1]|span \d\d/.test(getComputedStyle(element).gridRow);

/** A percent height cuts it short, as when a panel is to show only on hover. */
const cutsItsContent = ({ element: { firstElementChild: child } }: Place): boolean =>
  child !== null && child.scrollHeight > child.clientHeight + 1 && child.clientHeight > 0;

export function heightsOf(
  row: HTMLElement,
  style: CSSStyleDeclaration,
  places: Place[],
  columns: Columns,
): Heights {
  const { display, flexDirection, alignItems, gridAutoRows, aspectRatio } = style;
  const first = places[0] as Place;
  const isGrid = display.includes('grid');
  const hasLines = isGrid || (display.includes('flex') && flexDirection.startsWith('row'));
  const stretches = hasLines && (alignItems === 'normal' || alignItems === 'stretch');
  const isMosaic = columns.isUneven || (isGrid && places.some(spansLines));
  const keepsHeights = stretches && (isMosaic || (columns.count === 1 && places.some(cutsItsContent)));
  const tallest = Math.max(...places.map(heightOf));
  const holdsLines =
    (columns.count > 1 || isMosaic) &&
    places.some(({ top }) => top >= first.bottom - 1) &&
    places.every(({ bottom }) => bottom <= row.clientHeight + 1);

  function lineTrack(): string | undefined {
    const template = askedOf(row, 'grid-template-rows');
    const track = /^(none|auto)$/.test(template) ? gridAutoRows : template;
    if (track === gridAutoRows && track !== 'auto' && ONE_TRACK.test(track) && !isMosaic) return track;
    const height = `${isMosaic ? tallest : heightOf(first)}px`;
    if (!GROWING_TRACK.test(track)) return height;
    const isShareOfRow = holdsLines && (askedOf(row, 'height') !== 'auto' || aspectRatio !== 'auto');
    return isShareOfRow || track.includes('px') ? `minmax(${height},1fr)` : undefined;
  }
  const ownHeightOf = (place: Place): OwnHeight => ({
    height: getComputedStyle(place.element).height,
    shortfall: tallest - heightOf(place),
  });
  return {
    ownHeights: keepsHeights ? places.map(ownHeightOf) : undefined,
    lineTrack: isGrid ? lineTrack() : undefined,
    holdsLines,
  };
}
