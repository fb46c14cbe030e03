/** In ms, as the Web Animations API takes them. */
export interface Timing {
  duration: number;
  delay?: number;
  easing?: string;
}

/** What the view is doing. Its numbers are places on the track. */
export type Motion =
  | { kind: 'resting'; place: number }
  /** A pointer has hold of it. */
  | { kind: 'held'; place: number }
  /** A move, which comes to rest at `to`. */
  | { kind: 'sliding'; from: number; to: number; timing: Timing }
  /** One stretch of a movement that has no end. */
  | { kind: 'drifting'; from: number; to: number; timing: Timing };

/** The stretch of the track that a motion covers. A held view may go anywhere in its present slot. */
export function stretchOf(motion: Motion): [from: number, to: number] {
  switch (motion.kind) {
    case 'resting':
      return [motion.place, motion.place];
    case 'held':
      return [Math.floor(motion.place), Math.floor(motion.place) + 1];
    default:
      return [motion.from, motion.to];
  }
}

/** Whether a motion has no resting place ahead of it. */
export const isOpenEnded = ({ kind }: Motion): boolean => kind === 'held' || kind === 'drifting';
