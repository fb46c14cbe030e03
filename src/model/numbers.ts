export const MAX_ITEMS = 100_000;
export const MAX_VISIBLE = 1000;

/** Lengths closer than this, in px, are equal: sums of fractional widths are never exact. */
export const TOLERANCE = 0.05;

/** The same for places on the track, in slots. */
export const PLACE_TOLERANCE = 1e-4;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The remainder that is never negative. */
export const modulo = (value: number, divisor: number): number =>
  ((value % divisor) + divisor) % divisor || 0;

/** The whole numbers from `first` up to, but not including, `end`. */
export const range = (first: number, end: number): number[] =>
  Array.from({ length: end - first }, (_, offset) => first + offset);

export const isNear = (one: number, other: number, slack = TOLERANCE): boolean =>
  Math.abs(one - other) <= slack;
