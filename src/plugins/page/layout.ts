import { when, words } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import { CELL, ROW, mergeMarks } from '../../render/attributes.js';
import { type Shape, rowLeftToPage } from '../../render/row.js';
import type { Layout, Setting, Space } from '../../runtime/layout.js';
import { unevenShape } from '../own-widths/index.js';
import { evenShape, itemHeightOf } from '../sizing/index.js';
import type { Stance } from './columns.js';
import { type Look, beginMeasuring, findRow, findings } from './measure.js';
import controls from './measuring.css';
import page from './page.css';

/** A row's sizes, with `stanceAt` where its items keep widths of their own. */
interface Sized {
  shape: Shape;
  end: number;
  stanceAt?: (index: number) => Stance;
}

function staysAsItIs({ count }: Look, { options, contents: { items } }: Setting): boolean {
  const isCountSmaller = options.isGiven.has('numItemsVisible') && options.numItemsVisible < items.length;
  return count >= items.length && !isCountSmaller && !options.marquee;
}

/** Sizes the items within the first line's two ends. What the author gives wins over what was measured. */
function size(look: Look, setting: Setting, space: Space): Sized {
  const { options, box, contents } = setting;
  const hasCount = options.isGiven.has('numItemsVisible');
  const spacing = options.isGiven.has('itemSpacing') ? options.itemSpacing : look.spacing;
  const end = hasCount || options.marquee ? look.endWhenFull : look.end;
  const within = { ...setting, box: { ...box, width: box.width - look.start - end } };

  const { stances } = look;
  const mayBeUneven = !hasCount && !options.fade && options.rows === 1;
  if (stances && mayBeUneven) {
    // Beyond the items that were measured, the pattern repeats.
    const stanceAt = (index: number): Stance => stances[index % stances.length] as Stance;
    const widthOf = (item: HTMLElement): number => stanceAt(contents.items.indexOf(item)).slotLength;
    return { shape: unevenShape(within, space, { spacing, widthOf }), end, stanceAt };
  }
  // A marquee takes the room that a short line leaves free, and its items keep their width.
  const pitch = (box.width - look.start - look.end + look.spacing) / look.span;
  const measuredCount = options.fade ? look.count : look.span + (look.end - end) / pitch;
  const count = hasCount ? options.numItemsVisible : measuredCount;
  return { shape: evenShape(within, space, { method: 'page', count, itemLength: 0, spacing }), end };
}

function rowMarksOf(look: Look, { shape, stanceAt }: Sized, { box, options }: Setting): Marks {
  const width = `${shape.track.lengthAt(0)}px`;
  const isGrid = look.display.includes('grid');
  const hasLines =
    (isGrid || look.display.includes('flex')) && (look.count > 1 || options.numItemsVisible > 1);
  // Lines of unequal items differ in height, and stretching all to the tallest would distort their pictures.
  const alignsItems = hasLines && !(stanceAt && look.stretches);
  return mergeMarks(look.rowMarks, {
    [ROW]: words('paged', when(look.display.startsWith('inline'), 'inline'), when(!alignsItems, 'unaligned')),
    '--freighter-width': width,
    // An item's percentages refer to its cell in a grid, and to the whole row anywhere else.
    '--freighter-column': isGrid && !stanceAt ? `min(${width},100%)` : '100%',
    '--freighter-row-width': `${box.width}px`,
  });
}

const stanceMarks = ({ width, indent, height }: Stance): Marks => ({
  [CELL]: height && 'propped',
  '--freighter-width': `${width}px`,
  '--freighter-indent': `${indent}px`,
  '--freighter-height': height,
});

function shapeOf(look: Look, setting: Setting, space: Space): Shape {
  const { options, box, contents } = setting;
  const sized = size(look, setting, space);
  const { shape, end, stanceAt } = sized;
  const lead = look.start + shape.lead;
  const [startGutter, endGutter] = look.gutters;
  const height = itemHeightOf(options, contents.items.length);

  function marksOf(element: HTMLElement, index?: number): Marks | undefined {
    if (index === undefined) return look.asideMarks.get(element);
    if (!stanceAt && !look.drops) return undefined;
    const stance = stanceAt?.(index);
    const drop = look.drops?.[index % look.drops.length];
    return mergeMarks(
      stance && stanceMarks(stance),
      drop ? { [CELL]: 'dropped', '--freighter-margin': `${drop}px` } : {},
    );
  }
  return {
    ...shape,
    lead,
    cssOffset: (offset) => `${lead + offset}px`,
    itemTrack: (options.isGiven.has('itemHeight') ? undefined : look.lineTrack) ?? height.itemTrack,
    lineGap: options.isGiven.has('itemSpacing') ? undefined : (look.lineGap ?? look.spacing),
    controlsMargin: `${look.start + startGutter}px ${end + endGutter}px`,
    gutters: look.gutters,
    rowMarks: mergeMarks(height.rowMarks, rowMarksOf(look, sized, setting)),
    itemMarks: mergeMarks(height.itemMarks, { [CELL]: 'paged' }),
    marksOf,
    clipsItems: shape.clipsItems || box.isPadded || Math.max(look.start, end) > 1,
    isFluid: false,
  };
}

/** At rest at its start, the carousel looks as the first row of the page's own grid did. */
export const pageLook: Layout = {
  name: 'the page’s own look',
  styles: { page, controls },
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  findRow,
  beginMeasuring,
  createShape(setting, space) {
    const look = findings.get(setting.contents);
    const isMeasured = typeof look === 'object';
    return isMeasured && !staysAsItIs(look, setting)
      ? shapeOf(look, setting, space)
      : rowLeftToPage(setting.contents.items.length);
  },
};
