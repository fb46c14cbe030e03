import type { Timing } from '../model/motion.js';
import type { Options } from '../options/resolve.js';
import type { Cause } from './carousel.js';

export const INSTANT: Timing = { duration: 0 };

let reducedMotion: MediaQueryList | undefined;
export const prefersReducedMotion = (): MediaQueryList =>
  (reducedMotion ??= matchMedia('(prefers-reduced-motion: reduce)'));

/** The timing of a move. One that takes over from another does not wait. */
export function timingOf(options: Options, cause: Cause, isMoving: boolean): Timing {
  if (cause === 'jump') return INSTANT;
  return {
    duration: prefersReducedMotion().matches ? 0 : options.transitionDuration,
    delay: isMoving ? 0 : options.transitionDelay,
    // A flick already has speed, which an easing that starts slowly would throw away.
    easing: cause === 'release' ? 'ease-out' : options.transitionTimingFunction,
  };
}

export const takesTime = ({ duration, delay = 0 }: Timing): boolean => duration + delay > 0;
