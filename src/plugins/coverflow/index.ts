import { clamp } from '../../model/numbers.js';
import type { Plugin } from '../../runtime/plugin.js';
import {
  type Effect,
  PLAIN,
  type Pose,
  type Room,
  effects,
  endOf,
  enlargementOf,
  layoutFor,
} from '../effects/index.js';
import { between } from '../shared/distances.js';

/** In degrees. */
const TURN = 40;
/** For each place further out, the share of its height and of its light that an item keeps. */
const SHRINKING = 0.92;
const DIMMING = 0.76;
const MOST_ON_A_SIDE = 4;
/** In lengths of an item, at the tightest and at the loosest: from the middle to a neighbour's, and on to the next. */
const FIRST_PITCH = [0.6, 0.72] as const;
const FURTHER_PITCH = [0.26, 0.5] as const;

/** A lone neighbour tucks in further than that, if the view would cut it. */
const LEAST_SPREAD = -1.25;

/** The pose of an item that is this far after the current one. `spread` goes from 0, the tightest, to 1. */
function poseAfter(distance: number, length: number, room: Room, spread: number): Pose {
  const near = Math.min(distance, 1);
  const turn = TURN * near * (2 - near);
  const size = SHRINKING ** distance;
  const pose = { ...PLAIN, turn, scale: size / enlargementOf(turn), brightness: DIMMING ** distance };
  const first = room.length / 2 + (between(...FIRST_PITCH, spread) - 0.5) * length;
  const further =
    (distance - near) * between(...FURTHER_PITCH, Math.max(spread, 0)) * length * Math.sqrt(size);
  // Halfway, two items change which is on top. They must be clear of each other then, or that would show.
  const swing = 4 * near * (1 - near) * Math.max(0, 1 - endOf(pose, length, -1) - first / 2);
  return { ...pose, middle: near * first + swing + further + distance * room.spacing };
}

const reachOf = (count: number, room: Room, spread: number): number =>
  endOf(poseAfter(count, room.length, room, spread), room.length, 1);

/** As many as fit whole, but always one. A short ring shows fewer, and so needs no copies. */
function countOnASide(room: Room): number {
  const most = Math.min(MOST_ON_A_SIDE, (room.ringSize - 1) / 2);
  let count = 1;
  while (count + 1 <= most && reachOf(count + 1, room, 0) <= room.half) count++;
  return count;
}

/** They spread until the outermost ends with the view. */
function spreadFor(count: number, room: Room): number {
  const tightest = reachOf(count, room, 0);
  return clamp((room.half - tightest) / (reachOf(count, room, 1) - tightest), LEAST_SPREAD, 1);
}

const effect: Effect = {
  name: 'coverflow',
  step: 0.25,
  onTop: 'nearer',
  turns: true,
  reachIn(room) {
    const reach = countOnASide(room) + 0.5;
    return [reach, reach];
  },
  poseOf({ distance, length }, room, [reach]) {
    const side = Math.sign(distance);
    const pose = poseAfter(Math.abs(distance), length, room, spreadFor(Math.floor(reach), room));
    const opacity = clamp(2 * (reach - Math.abs(distance)), 0, 1);
    return { ...pose, middle: side * pose.middle, turn: side * pose.turn, opacity };
  },
};

export const coverflow: Plugin = { name: 'coverflow', needs: [effects], layouts: [layoutFor(effect)] };
