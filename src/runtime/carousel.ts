import type { Motion } from '../model/motion.js';
import type { Span } from '../model/track.js';
import type { Options } from '../options/resolve.js';
import type { Given } from '../options/settings.js';
import type { Box } from '../render/box.js';
import type { ControlsHome } from '../render/controls-layer.js';
import type { Placed } from '../render/item-renderer.js';
import type { Contents } from '../render/items.js';
import type { Row } from '../render/row.js';
import type { ViewDetail } from './events.js';
import type { Movement } from './movement.js';

/** Who asked for a move. `script` is the page's, `automatic` is our own, `release` ends a drag, and `jump` is not animated. */
export type Cause = 'visitor' | 'release' | 'script' | 'automatic' | 'jump';

/** What has changed since a feature last heard. */
export interface Changes {
  options?: boolean;
  /** Items have come, gone or changed order. */
  items?: boolean;
  /** The row's width or height, its direction, or whether it is displayed. */
  size?: boolean;
  /** The position, or which elements are placed. */
  view?: boolean;
  /** A motion has begun or ended. */
  motion?: boolean;
  /** The page has been read anew, so attributes in and around the carousel may differ. */
  page?: boolean;
  /** Something of a feature's own: see `shareChange`. */
  shared?: boolean;
}

/**
 * A carousel as its features see it. They read its state here, and ask for changes by its methods.
 * An index counts items from 0. A slot is a step along the track, and on a ring it counts on past the ends.
 */
export interface Carousel {
  readonly id: number;
  readonly container: HTMLElement;
  /** The options in force. */
  readonly options: Readonly<Options>;
  readonly contents: Readonly<Contents>;
  readonly items: readonly HTMLElement[];
  readonly row: Readonly<Row>;
  /** As last measured. A hidden row keeps the size that it had. */
  readonly box: Readonly<Box>;
  readonly controls: ControlsHome;
  /** Every way to move it. */
  readonly movement: Omit<Movement, 'motion' | 'followRow' | 'endIfStill'>;

  /** The index of the current item, which is the first in view unless the layout says otherwise. */
  readonly position: number;
  readonly slot: number;
  /** The slots that are wholly in view, once any move has ended. */
  readonly view: Readonly<Span>;
  readonly detail: ViewDetail;
  /** How many items one step moves. */
  readonly stride: number;
  readonly motion: Readonly<Motion>;

  /** The items and copies that have a place in the view, whole or in part, in their order on the screen. */
  readonly placed: readonly Readonly<Placed>[];
  /** The items that are wholly in view, in that order. */
  readonly shown: readonly HTMLElement[];
  /** The items that are placed or parked nearby. The rest of a long list is not displayed. */
  readonly displayed: readonly HTMLElement[];

  /** Once the container has been measured, and parsed to its end. */
  readonly isReady: boolean;
  /** False when everything fits and nothing wraps round. */
  readonly canMove: boolean;
  /** Sliding or held. A drift does not count, since it never ends. */
  readonly isMoving: boolean;
  /** Until it is moved, a carousel stays at its start, whatever items come and go. */
  readonly hasMoved: boolean;

  /** Makes `index` its start, unless it has been moved already. */
  startAt(index: number): void;
  /** With the next update it goes back to its start: to what `startAt` gave, if that is kept and has not been used. */
  returnToStart(keepsGivenStart: boolean): void;
  /** Takes options as from script. */
  configure(given: Given): void;
  /** Asks for the page to be read anew. */
  requestUpdate(): void;
  /** Takes in the changes that a feature has postponed. */
  catchUp(): void;
  /** Tells the other features that something of this one's has changed, such as a control or whether it plays. */
  shareChange(): void;
}
