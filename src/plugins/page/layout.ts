import { when, words } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import { CELL, ROW, mergeMarks } from '../../render/attributes.js';
import { type Shape, rowLeftToPage } from '../../render/row.js';
import type { Layout, Setting, Space } from '../../runtime/plugin.js';
import { evenShape, itemHeightOf } from '../sizing/index.js';
import { type Look, asMeasured, beginMeasuring, findRow, keepMeasurement, looks } from './measure.js';
import controls from './measuring.css';
import page from './page.css';
import { repeated } from './places.js';
import { type UnevenGridLayout, helpFrom, keepsOwnWidths } from './special-grids.js';

/** A row's sizes, with `widthMarksAt` where its items keep widths of their own. */
interface Sized {
  shape: Shape;
  end: number;
  widthMarksAt?: (index: number) => Marks;
}

function staysAsItIs({ count, isRevised }: Look, { options, contents: { items } }: Setting): boolean {
  const isCountSmaller = options.isGiven.has('numItemsVisible') && options.numItemsVisible < items.length;
  return count >= items.length && !isRevised && !isCountSmaller && !options.marquee;
}

/** Sizes the items within the first line's two ends. What the author gives wins over what was measured. */
function size(look: Look, setting: Setting, space: Space): Sized {
  const { options, box, contents } = setting;
  const hasCount = options.isGiven.has('numItemsVisible');
  const spacing = options.isGiven.has('itemSpacing') ? options.itemSpacing : look.spacing;
  const end = hasCount || options.marquee ? look.endWhenFull : look.end;
  const within = { ...setting, box: { ...box, width: box.width - look.start - end } };

  const uneven =
    keepsOwnWidths(look, options) && helpFrom<UnevenGridLayout>('unevenGrids', contents, 'this grid');
  if (uneven) return { ...uneven.sizeItems(look, within, space, spacing), end };

  // A marquee takes the room that a short line leaves free, and its items keep their width.
  const pitch = (box.width - look.start - look.end + look.spacing) / look.span;
  const measuredCount = options.fade ? look.count : look.span + (look.end - end) / pitch;
  const count = hasCount ? options.numItemsVisible : measuredCount;
  return { shape: evenShape(within, space, { method: 'page', count, itemLength: 0, spacing }), end };
}

function rowMarksOf(
  look: Look,
  { shape, widthMarksAt }: Sized,
  { box, options }: Setting,
  keepsHeights: boolean,
): Marks {
  const width = `${shape.track.lengthAt(0)}px`;
  const isGrid = look.display.includes('grid');
  const hasLines =
    (isGrid || look.display.includes('flex')) && (look.count > 1 || options.numItemsVisible > 1);
  // Lines of unequal items differ in height, and stretching all to the tallest would distort their pictures.
  const alignsItems = keepsHeights || (hasLines && !(widthMarksAt && look.ownHeights));
  return mergeMarks(look.rowMarks, {
    [ROW]: words(
      'paged',
      when(look.display.startsWith('inline'), 'inline'),
      when(!alignsItems, 'unaligned'),
      when(look.holdsLines, 'shortened'),
    ),
    '--freighter-width': width,
    // An item's percentages refer to its cell in a grid, and to the whole row anywhere else.
    '--freighter-column': isGrid && !widthMarksAt ? `min(${width},100%)` : '100%',
    '--freighter-row-width': `${box.width}px`,
  });
}

function shapeOf(look: Look, setting: Setting, space: Space): Shape {
  const { options, box, contents } = setting;
  const sized = size(look, setting, space);
  const { shape, end, widthMarksAt } = sized;
  const lead = look.start + shape.lead;
  const [startGutter, endGutter] = look.gutters;
  const height = itemHeightOf(options, contents.items.length);

  const isPagesWidth = !options.isGiven.has('numItemsVisible') && (widthMarksAt || !look.isUneven);
  const ownHeights = isPagesWidth && options.rows === 1 ? look.ownHeights : undefined;
  const keepsHeights = Boolean(ownHeights) && !options.adaptiveHeight && !options.isGiven.has('itemHeight');

  function marksOf(element: HTMLElement, index?: number): Marks | undefined {
    if (index === undefined) return look.asideMarks.get(element);
    if (!widthMarksAt && !look.drops && !ownHeights) return undefined;
    const own = ownHeights && repeated(ownHeights, index);
    const above = look.drops ? repeated(look.drops, index) : 0;
    // Percent heights refer only to an item that is stretched, so a margin holds it to its own height.
    const below = keepsHeights && own ? own.shortfall : 0;
    return {
      [CELL]: words(when(Boolean(own), 'propped'), when(above + below > 0, 'inset')),
      ...widthMarksAt?.(index),
      '--freighter-height': own?.height,
      '--freighter-margin': when(above + below > 0, `${above}px ${below}px`),
    };
  }
  return {
    ...shape,
    lead,
    cssOffset: (offset) => `${lead + offset}px`,
    itemTrack: (options.isGiven.has('itemHeight') ? undefined : look.lineTrack) ?? height.itemTrack,
    lineGap: options.isGiven.has('itemSpacing') ? undefined : (look.lineGap ?? look.spacing),
    controlsMargin: `${look.start + startGutter}px ${end + endGutter}px`,
    gutters: look.gutters,
    rowMarks: mergeMarks(height.rowMarks, rowMarksOf(look, sized, setting, keepsHeights)),
    itemMarks: mergeMarks(height.itemMarks, { [CELL]: 'paged' }),
    marksOf,
    clipsItems: shape.clipsItems || box.isPadded || Math.max(look.start, end) > 1,
    isFluid: false,
  };
}

/** At rest at its start, the carousel looks as the first row of the page's own grid did. */
export const pageLook: Layout = {
  styles: { page, controls },
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  findRow,
  beginMeasuring,
  keepMeasurement,
  createShape(setting, space) {
    const look = looks.get(asMeasured(setting.contents));
    return look && !staysAsItIs(look, setting)
      ? shapeOf(look, setting, space)
      : rowLeftToPage(setting.contents.items.length);
  },
};
