import type { Axis } from '../../render/row.js';
import { between } from '../shared/distances.js';

/** How an item looks. It is told for a row that runs left to right, and mirrored or turned for any other. */
export interface Pose {
  /** In px, from the middle of the view to the item's. */
  middle: number;
  scale: number;
  /** In degrees. `turn` brings its end towards the visitor, and `tilt` is clockwise. */
  turn: number;
  tilt: number;
  brightness: number;
  opacity: number;
}

export const PLAIN: Pose = { middle: 0, scale: 1, turn: 0, tilt: 0, brightness: 1, opacity: 1 };

/** How far away the visitor's eye is, in lengths of the item. */
const EYE_DISTANCE = 2.2;
/** Room across the axis for a shadow, where an item is cut along it. */
const SHADOW_ROOM = '-99px';

export function poseBetween(from: Pose, to: Pose, share: number): Pose {
  const pose = { ...from };
  for (const name of Object.keys(pose) as (keyof Pose)[]) pose[name] = between(from[name], to[name], share);
  return pose;
}

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** How much larger the end of a turned item looks that comes towards the visitor. For the other end, `side` is -1. */
export const enlargementOf = (turn: number, side = 1): number =>
  1 / (1 - (side * Math.sin(radians(turn))) / (2 * EYE_DISTANCE));

/** In px from the middle of the view: where an item's end shows, or with a `side` of -1 its start. */
export const endOf = ({ middle, scale, turn }: Pose, length: number, side: number): number =>
  middle + side * (length / 2) * scale * Math.cos(radians(turn)) * enlargementOf(turn, side);

/** The `clip-path` that cuts a posed item to a view which reaches `half` px from its middle. */
export function clipOf(pose: Pose, length: number, half: number, axis: Axis): string {
  const { middle, scale, turn } = pose;
  /** From the item's end on that side, to the point of it that shows at the view's edge. */
  function insetAt(side: number): string {
    const edge = (side * half - middle) / scale;
    const slope = Math.cos(radians(turn)) + (edge * Math.sin(radians(turn))) / (EYE_DISTANCE * length);
    return `${length / 2 - (side * edge) / Math.max(slope, 0.01)}px`;
  }
  if (axis.y) return `inset(${insetAt(-1)} ${SHADOW_ROOM} ${insetAt(1)})`;
  return `inset(${SHADOW_ROOM} ${insetAt(axis.x)} ${SHADOW_ROOM} ${insetAt(-axis.x)})`;
}

/** For an element that stands with its middle `standsAt` px from the view's. */
export function transformOf({ middle, scale, tilt }: Pose, standsAt: number, { x, y }: Axis): string {
  const shift = middle - standsAt;
  return `translate(${x * shift}px,${y * shift}px) rotate(${x * tilt}deg) scale(${scale})`;
}

/** Each item has a perspective of its own, since one on the row would capture `position: fixed`. */
export function turnOf({ turn }: Pose, length: number, { x, y }: Axis): string {
  return `perspective(${EYE_DISTANCE * length}px) ${y ? `rotateX(${turn}deg)` : `rotateY(${-x * turn}deg)`}`;
}
