import type { Track } from '../core/track.js';
import type { Course } from '../core/wrapping.js';

/** The container as last measured. */
export interface Box {
  width: number;
  /** Of the view. Measured only for a vertical carousel. */
  height: number;
  isRtl: boolean;
  /** Whether the container reaches beyond the view, along the axis of travel. */
  isPadded: boolean;
}

/** The direction of travel, so that nothing else has to think in left and right. */
export interface Axis {
  /** Where Next points, as a unit vector on the screen. */
  forward: [x: number, y: number];
  arrowKeys: [back: string, onward: string];
}

/** How a row's items are sized and spaced. Each layout is a function that makes one of these. */
export interface Row {
  track: Track;
  axis: Axis;
  /** How many items fit at the end of the list: more than there are, if there is room to spare. */
  onLastPage: number;
  visibleAt: (position: number) => number;
  /** How far short of its last position the row stops, as a share of a slot, to end flush. */
  endShortfall: number;
  /** From the container's start to the first visible item, in px. */
  lead: number;
  /** The CSS offset of an item that stands `pixels` on from the first visible one. */
  offsetOf: (pixels: number) => string;
  /** The words of an item's cell attribute that select this layout's CSS. */
  cell: string;
  /** Whether the same items rest at the same CSS lengths at any width of the container. */
  isFluid?: boolean;
  /** CSS lengths. */
  itemWidth?: string;
  margin?: string;
  /** Grid rows that the view takes after the items' own. */
  extraRows?: string;
}

export interface Layout extends Row {
  course: Course;
  /** Whether an item in motion must be clipped to the view, because the container is larger. */
  clipsItems: boolean;
}

/** What the view is doing. Without `timing`, it rests at `to`. */
export interface Motion {
  from: number;
  to: number;
  timing?: KeyframeAnimationOptions;
  /** A drag or a drift: it ends nowhere in particular, so items are placed by transform alone. */
  isFree?: boolean;
}

export interface Placement {
  index: number;
  /** 0 for the item itself, and otherwise which copy of it. */
  lap: number;
  /** The slots it passes through. */
  slots: number[];
  /** In px from the first visible item, at the end of the motion. */
  offset: number;
  keyframes?: Keyframe[];
  isOnTop?: boolean;
  isParked?: boolean;
}

export interface Plan {
  placements: Placement[];
  /** Where the view stands on the track at this share of the motion. */
  placeAt: (progress: number) => number;
}

/** Turns a motion into what each element does. `slot` holds the first visible item. */
export type Planner = (layout: Layout, motion: Motion, slot: number) => Plan;

export const acrossAxis = ({ isRtl }: Box): Axis => ({
  forward: [isRtl ? -1 : 1, 0],
  arrowKeys: isRtl ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'],
});

const round = (value: number): number => Math.round(value * 1e4) / 1e4;

/** A CSS length: a share of the items' cell, plus px. */
export const cssLength = (share: number, pixels: number): string =>
  `calc(${round(share * 100)}% + ${round(pixels)}px)`;
