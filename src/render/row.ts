import type { Marks } from '../dom/marks.js';
import type { Motion } from '../model/motion.js';
import { PLACE_TOLERANCE, clamp, modulo, range } from '../model/numbers.js';
import type { Span, Track } from '../model/track.js';
import { type Course, courseOf } from '../model/wrapping.js';
import type { Copier } from './copies.js';

/** The direction of travel, so that nothing else has to think in left and right. */
export interface Axis {
  /** Where Next points, as a unit vector on the screen. */
  x: number;
  y: number;
  arrowKeys: [back: string, onward: string];
}

/** A moment in an element's path: at this `share` of the motion, it is `offset` px from the view's start. */
export interface Waypoint {
  share: number;
  offset: number;
}

/** What one element does in a motion. */
export interface Placement {
  index: number;
  /** 0 for the item itself, and otherwise which copy of it. */
  lap: number;
  /** The slot that it ends in. */
  slot: number;
  /** In px: along the axis, and from the view's start at the end of the motion. */
  length: number;
  offset: number;
  isVisible: boolean;
  /** Ends out of sight. It is parked from the start, which leaves nothing to be done at the end. */
  isLeaving?: boolean;
  /** Whether it is `inert`. By default, all but the visible ones are. */
  isInert?: boolean;
  path?: Waypoint[];
  /** How it looks on the way. Each list of keyframes is an animation, so that one cannot keep another off the compositor. */
  looks?: Keyframe[][];
  /** How it looks at the end, among other things. */
  marks?: Marks;
}

export interface Plan {
  placements: Placement[];
  /** Where the view stands on the track at this share of the motion. */
  placeAt: (share: number) => number;
  /** Whether elements that it needs on the way must be taken out when it has ended. */
  leavesExtras?: boolean;
}

/** Where a motion is heading. */
export interface Destination {
  /** The slot of the current item. */
  slot: number;
  /** The slots that are then wholly in view. */
  view: Span;
}

export type Planner = (row: Row, motion: Motion, destination: Destination) => Plan;

/** All that the engine asks of a layout. Lengths are in px along the axis. */
export interface Shape {
  track: Track;
  axis: Axis;
  plan: Planner;
  /** How many items stand in one slot of the track. */
  itemsPerSlot: number;
  /** How many slots fit at the end of the list: more than there are, if there is room to spare. */
  onLastPage: number;
  /** How far short of its last position the view stops, as a share of a slot, to end flush. */
  endShortfall: number;
  /** Where the view stands when a slot is current, if not at that slot's start. */
  placeFor?: (slot: number) => number;
  /** The slots that are wholly in view from a place, or else the one that is most so. */
  viewAt: (place: number) => Span;
  /** Whether it may rest between slots. */
  restsAnywhere?: boolean;

  /** From the row's start to the view's first item. */
  lead: number;
  /** The CSS offset of an item that stands `offset` px on from there. */
  cssOffset: (offset: number) => string;
  /** The grid track that the items share, and any that the view takes after it. */
  itemTrack: string;
  extraTracks?: string;
  /** In px, between one line of items and the next, if not `itemSpacing`. */
  lineGap?: number;
  /** From the row's two ends to where the controls lie, as CSS lengths. */
  controlsMargin?: string;
  /** How much of an item's start and end is only a gutter, which the controls keep out of. */
  gutters?: [start: number, end: number];
  rowMarks: Marks;
  /** For every item, and for this item or aside alone. */
  itemMarks: Marks;
  marksOf?: (element: HTMLElement, index?: number) => Marks | undefined;

  /** Whether the row takes its parent's width, and not the margins and padding that the browser gives a list. */
  fillsParent?: boolean;
  /** Whether parts of items show at rest. */
  showsSlices: boolean;
  /** Whether the row cuts off whatever reaches outside it. */
  isClipped: boolean;
  /** Whether items must each be cut to the view, because the row is larger. */
  clipsItems: boolean;
  /** Whether the same items rest at the same CSS lengths at any width. */
  isFluid?: boolean;
  /** Whether it must be made anew when an item's size changes. */
  followsItemSizes?: boolean;
  /** Whether the page's own layout stays, so that nothing is placed and nothing moves. */
  isLeftToPage?: boolean;
  /** Without it, an item that should show twice shows once. */
  createCopier?: () => Copier;
}

/** A shape with its items counted. */
export interface Row extends Shape {
  course: Course;
}

export const acrossAxis = (isRtl: boolean): Axis => ({
  x: isRtl ? -1 : 1,
  y: 0,
  arrowKeys: isRtl ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'],
});

/** Where the view stands on the track when `slot` is current. */
export function restingPlace({ course, endShortfall, placeFor }: Row, slot: number): number {
  if (placeFor) return placeFor(slot);
  const isAtEnd = course.method !== 'wrap-simple' && modulo(slot, course.total) === course.lastPosition;
  return isAtEnd ? slot - endShortfall : slot;
}

/** The nearest place that is not beyond an end. */
export const withinEnds = (row: Row, place: number): number =>
  row.course.isRing ? place : clamp(place, restingPlace(row, 0), restingPlace(row, row.course.lastPosition));

/** Where a view that may rest anywhere can stop. On the join of wrap-smart it goes on in `direction`, or to the nearer side. */
export function stoppingPlace(row: Row, place: number, direction = 0): number {
  const { method, total, lastPosition } = row.course;
  if (method !== 'wrap-smart' || lastPosition === total - 1) return withinEnds(row, place);
  const lap = Math.floor((place + PLACE_TOLERANCE) / total) * total;
  const [end, nextStart] = [restingPlace(row, lap + lastPosition), lap + total];
  if (place < end + PLACE_TOLERANCE) return place;
  return (direction || 2 * place - end - nextStart) > 0 ? nextStart : end;
}

/** The row of a carousel that leaves its items, all in view, where the page has them. */
export function rowLeftToPage(total: number): Row {
  const stay = (index: number): Placement => ({
    index,
    lap: 0,
    slot: index,
    length: 0,
    offset: 0,
    isVisible: true,
  });
  const onLastPage = Math.max(1, total);
  return {
    course: courseOf('none', total, onLastPage),
    track: { lengthAt: () => 1, spacing: 0, behind: 0, ahead: onLastPage },
    axis: acrossAxis(false),
    plan: () => ({ placements: range(0, total).map(stay), placeAt: () => 0 }),
    itemsPerSlot: 1,
    onLastPage,
    endShortfall: 0,
    viewAt: () => [0, onLastPage],
    lead: 0,
    cssOffset: () => '',
    itemTrack: '',
    rowMarks: {},
    itemMarks: {},
    showsSlices: false,
    isClipped: false,
    clipsItems: false,
    isLeftToPage: true,
  };
}
