import type { Options } from '../../options/resolve.js';
import type { Pose } from './pose.js';

/** What an effect has to work with. Lengths are in px along the axis. */
export interface Room {
  /** Of the current item. */
  length: number;
  spacing: number;
  /** From the middle of the view to either end. */
  half: number;
  /** How many items go round a ring. It is infinite if the row has ends. */
  ringSize: number;
}

/** An item on its way past. */
export interface Passer {
  /** From the current place, in items. It is a multiple of the effect's `step`. */
  distance: number;
  length: number;
  /** In px, from the middle of the view to where the item's would be with no effect. */
  middle: number;
}

/** The distances before and after the current place, between which items can be seen. */
export type Reach = [before: number, after: number];

/** An effect that keeps the current item plain and in the middle, and poses the others around it. */
export interface Effect {
  name: Options['effect'];
  /** An item is posed at every multiple of this distance, and changes evenly in between. */
  step: number;
  /** For an effect that fades items out. Otherwise they run on to the ends of the view. */
  reachIn?: (room: Room) => Reach;
  poseOf: (item: Passer, room: Room, reach: Reach) => Partial<Pose>;
  /** For items that overlap, so that only the current one is in view: which of two lies on top. */
  onTop?: 'nearer' | 'earlier';
  /** Whether any pose has a `turn`. Without a perspective, words stay sharper. */
  turns?: boolean;
  /** Whether items may leave the row on their way. */
  overhangs?: boolean;
}
