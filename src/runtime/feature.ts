import type { Marks } from '../dom/marks.js';
import type { Precedence } from '../model/precedence.js';
import type { Options } from '../options/resolve.js';
import type { Styles } from '../render/sheets.js';
import type { Carousel, Cause, Changes } from './carousel.js';
import type { Scope } from './scope.js';

/** How a running feature takes part. */
export interface Hooks {
  /** Marks that the engine writes with its own, whenever it lays the row out. */
  containerMarks?: () => Marks;
  rowMarks?: () => Marks;
  /** For each item that is placed, with every move. */
  itemMarks?: (item: HTMLElement, index: number) => Marks;
  /** The place to measure the page: all carousels do so together, after an update has laid them out. */
  measure?: (changes: Changes) => void;
  /** The first time, everything counts as changed. */
  onChange?: (changes: Changes) => void;
  /** A move has begun. `onChange` follows. */
  onMove?: (cause: Cause) => void;
  /** The page has changed something inside the container. */
  onMutation?: (record: MutationRecord) => void;
  /** Whether a change outside the container can wait for `catchUp`. `mayRecur`: it may come in every frame. */
  postponesRestyling?: (mayRecur: boolean) => boolean;
}

/** One behaviour of a carousel. */
export interface Feature {
  /** When it starts, and hears of a change, among the other features. */
  precedence?: Precedence;
  styles?: Styles;
  /** It runs while this holds, or else always. */
  isUsed?: (options: Options) => boolean;
  /** Only sets up: the row is not laid out before the first `onChange`. */
  start: (carousel: Carousel, scope: Scope) => Hooks | void;
}
