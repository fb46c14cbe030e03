// The `z-index` of items that overlap. No compositor animates it, so an item keeps one level for as long as it can.
import type { Moment } from '../shared/distances.js';
import type { Effect } from './effect.js';

/** The current item has no `z-index` at rest, so the others lie below 0: this far, give or take their order. */
const BEHIND = -1000;

/** `order` tells the items apart: it is the distance that this one had when the motion began. */
export function levelAt(onTop: Effect['onTop'], distance: number, order = distance): number {
  // Doubled, so that rounding never makes two alike.
  const rank = Math.round(2 * order);
  if (onTop === 'earlier') return -rank;
  return Math.abs(distance) < 0.5 ? 0 : BEHIND - Math.sign(distance) * rank;
}

export function levelsAlong(onTop: Effect['onTop'], stretch: Moment[]): Keyframe[] {
  const [start, end] = [stretch[0], stretch.at(-1)] as [Moment, Moment];
  const pace = (end.distance - start.distance) / (end.share - start.share) || 0;
  const order = start.distance - start.share * pace;
  return stretch.map(({ share, distance }, index) => {
    const halfwayToNext = (distance + (stretch[index + 1]?.distance ?? distance)) / 2;
    return { offset: share, easing: 'step-end', zIndex: levelAt(onTop, halfwayToNext, order) };
  });
}
