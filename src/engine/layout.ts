import { courseOf } from '../core/wrapping.js';
import type { Options } from '../options/resolve.js';
import type { Box } from '../view/box.js';
import type { Contents } from '../view/items.js';
import type { Row, Shape } from '../view/row.js';
import type { Styles } from '../view/sheets.js';

/** What a layout has to go by. */
export interface Setting {
  container: HTMLElement;
  options: Options;
  contents: Contents;
  box: Box;
  /** The layer of the controls. */
  controls: HTMLElement;
  /** False the first time round, when the items are not displayed yet and each measurement would cost a layout. */
  canMeasure: boolean;
}

/** How the row's length is shared out, in px. */
export interface Space {
  /** At each end, between the row's edge and the view, for the controls. */
  gutter: number;
  /** At each end of the view, for a gap and a neighbour. */
  reserve: number;
  /** Whether the view reaches the row's ends, even if its items do not need the room. */
  bleeds: boolean;
}

/** For a layout that takes its measure from the page's own. */
export interface Survey {
  /** The element to lay out as the row. It reads no style. */
  findRow: (container: HTMLElement, selector: string, before: HTMLElement) => HTMLElement;
  /** Gives the items, and all that is laid out at present, back to the page's styles, without a paint. */
  begin: (contents: Contents, laidOut: readonly HTMLElement[], selector: string) => Surveying;
}

export interface Surveying {
  /** Measures the page's layout. It may find that some of the items are asides. */
  read: () => Contents;
  end: () => void;
}

/** One way to lay items out, or one change to it. Those in use take their turns in the edition's order. */
export interface Layout {
  styles?: Styles;
  isUsed: (options: Options) => boolean;
  /** The options that it implies. */
  imply?: (options: Options) => Partial<Options>;
  claimSpace?: (space: Space, setting: Setting) => Space;
  /** Sizes and spaces the items. Of those in use, the last one does. */
  createShape?: (setting: Setting, space: Space) => Shape;
  refineShape?: (shape: Shape, setting: Setting) => Shape;
  survey?: Survey;
}

/** Asks each of the layouts in use for its part. */
export function rowOf(layouts: readonly Layout[], setting: Setting): Row {
  let space: Space = { gutter: 0, reserve: 0, bleeds: false };
  for (const { claimSpace } of layouts) space = claimSpace?.(space, setting) ?? space;

  let shape = layouts.findLast(({ createShape }) => createShape)?.createShape?.(setting, space);
  if (!shape) throw Error('No layout gives the row a shape.');
  if (!shape.isLeftToPage)
    for (const { refineShape } of layouts) shape = refineShape?.(shape, setting) ?? shape;

  const method = shape.isLeftToPage ? 'none' : setting.options.wrappingMethod;
  const slots = Math.ceil(setting.contents.items.length / shape.itemsPerSlot);
  return { ...shape, course: courseOf(method, slots, shape.onLastPage) };
}
