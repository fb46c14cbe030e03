import type { Precedence } from '../model/precedence.js';
import type { Options } from '../options/resolve.js';
import type { Box } from '../render/box.js';
import type { Contents } from '../render/items.js';
import type { Shape } from '../render/row.js';
import type { Styles } from '../render/sheets.js';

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

/** A measurement of the page as it is without us. All carousels begin together, then read, then end, between two paints. */
export interface Measurement {
  /** It may find that some of the items are asides. */
  read: () => Contents;
  end: () => void;
}

/** One way to lay items out, or one change to it. Those in use take their turns by precedence. */
export interface Layout {
  precedence?: Precedence;
  styles?: Styles;
  /** It is used while this holds, or else always. */
  isUsed?: (options: Options) => boolean;
  /** The options that it implies. */
  imply?: (options: Options) => Partial<Options>;
  /** The element to lay out as the row, if not the container. It may read no style. `before` is the present one. */
  findRow?: (container: HTMLElement, selector: string, before: HTMLElement) => HTMLElement;
  /** Called before the row is made, whenever the items or the page's styles may have changed. */
  beginMeasuring?: (contents: Contents, laidOut: readonly HTMLElement[], options: Options) => Measurement;
  /** Called in place of that when only a long list has changed. Tells whether its last measurement holds for `found` too. */
  keepMeasurement?: (before: Contents, found: Contents) => boolean;
  claimSpace?: (space: Space, setting: Setting) => Space;
  /** Sizes and spaces the items. Of those in use, the last one does. */
  createShape?: (setting: Setting, space: Space) => Shape;
  refineShape?: (shape: Shape, setting: Setting) => Shape;
}
