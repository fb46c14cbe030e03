import type { Point, Zoom } from './zoom.js';

/** What the hand, the wheel and the keys work on. */
export interface Subject {
  /** Absent while a detail is shown. */
  zoom: () => Zoom | undefined;
  hold: (offset: Point) => void;
  /** Goes to the neighbour on the left (-1) or the right (1), or back to its place (0). */
  release: (side: number) => void;
  goToEnd: (isLast: boolean) => void;
  close: () => void;
}
