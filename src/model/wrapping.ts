import { clamp } from './numbers.js';

export const WRAPPING_METHODS = ['none', 'wrap-simple', 'wrap-smart', 'wrap-rewind'] as const;
export type WrappingMethod = (typeof WRAPPING_METHODS)[number];

/** The positions a carousel can take, and what happens at their ends. */
export interface Course {
  method: WrappingMethod;
  total: number;
  /** The highest index that can be the first in view. */
  lastPosition: number;
  /** Whether the first item follows the last on screen. */
  isRing: boolean;
}

/** `onLastPage` is how many items fit at the end of the list: more than `total` if there is room to spare. */
export function courseOf(asked: WrappingMethod, total: number, onLastPage: number): Course {
  const method = asked === 'wrap-smart' && total < onLastPage ? 'wrap-simple' : asked;
  const isBelt = method === 'wrap-simple';
  return {
    method,
    total,
    lastPosition: Math.max(0, total - (isBelt ? 1 : onLastPage)),
    isRing: total > 0 && (isBelt || method === 'wrap-smart'),
  };
}

/** How many places the row slides, and which way, when asked to go `items` on from `position`. */
export function distanceOf(course: Course, position: number, items: number): number {
  const { method, total, lastPosition, isRing } = course;
  if (isRing && method === 'wrap-simple') return items;
  if (method !== 'none' && position === (items > 0 ? lastPosition : 0)) {
    return Math.sign(items) * (isRing ? total - lastPosition : -lastPosition);
  }
  return clamp(position + items, 0, lastPosition) - position;
}

export const pageCount = ({ method, lastPosition }: Course, step: number): number =>
  (method === 'wrap-simple' ? Math.floor : Math.ceil)(lastPosition / step) + 1;

/** The latest page, counted from 0, that starts at or before `position`. */
export const pageAt = (course: Course, step: number, position: number): number =>
  position === course.lastPosition ? pageCount(course, step) - 1 : Math.floor(position / step);
