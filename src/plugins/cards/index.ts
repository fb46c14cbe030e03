import { clamp } from '../../model/numbers.js';
import type { Plugin } from '../../runtime/plugin.js';
import { type Effect, type Passer, type Pose, type Room, effects, layoutFor } from '../effects/index.js';
import { peek } from '../peek/index.js';

/** How many show behind the top card. */
const DEPTH = 3;
/** For each place further back: how much smaller and darker a card is, and the most px of its edge that show. */
const SHRINKING = 0.06;
const DARKENING = 0.07;
const WIDEST_EDGE = 16;

/** In degrees: the tilt that lifts a card's end by this many px. A wide card needs less than a narrow one. */
const tiltFor = (lift: number, length: number): number =>
  (Math.atan(lift / Math.max(length / 2, 150)) * 180) / Math.PI;

/** It keeps pace with the finger, and is nearly off the stack before it fades. */
const dealt = ({ distance, length, middle }: Passer): Partial<Pose> => ({
  middle,
  tilt: Math.max(distance, -1) * tiltFor(32, length),
  opacity: clamp(4 * (1 + distance), 0, 1),
});

function stacked({ distance, length }: Passer, room: Room, reach: number): Partial<Pose> {
  const edge = Math.min(WIDEST_EDGE, (room.half - room.length / 2) / (DEPTH + 0.5));
  const scale = 1 - SHRINKING * distance;
  return {
    middle: (room.length - length * scale) / 2 + edge * distance,
    scale,
    tilt: distance * tiltFor(edge / 3, length),
    brightness: 1 - DARKENING * distance,
    opacity: clamp(reach - distance, 0, 1),
  };
}

const effect: Effect = {
  name: 'cards',
  step: 0.25,
  onTop: 'earlier',
  overhangs: true,
  // A short ring makes a thinner stack, and so needs no copies.
  reachIn: ({ ringSize }) => [1, clamp(ringSize - 1, 2, DEPTH + 1)],
  poseOf: (item, room, [, reach]) => (item.distance < 0 ? dealt(item) : stacked(item, room, reach)),
};

export const cards: Plugin = { name: 'cards', needs: [effects, peek], layouts: [layoutFor(effect)] };
