import type { Plugin } from '../../runtime/plugin.js';
import { type Effect, effects, layoutFor } from '../effects/index.js';

const NEIGHBOUR_SCALE = 0.82;
/** In px. Items of two sizes look wrong when they touch. */
const LEAST_GAP = 12;

/** The neighbours close up as they shrink, so every gap stays the same, in a move too. */
const effect: Effect = {
  name: 'scale',
  step: 1,
  poseOf({ distance, middle }, room) {
    if (!distance) return {};
    const gaps = Math.abs(distance);
    const ofNeighbours = Math.abs(middle) - room.length / 2 - gaps * room.spacing;
    const away = room.length / 2 + ofNeighbours * NEIGHBOUR_SCALE + gaps * Math.max(room.spacing, LEAST_GAP);
    return { middle: Math.sign(distance) * away, scale: NEIGHBOUR_SCALE };
  },
};

export const scale: Plugin = { name: 'scale', needs: [effects], layouts: [layoutFor(effect)] };
