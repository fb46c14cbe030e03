// Whether a carousel may move by itself: what autoplay, the marquee and their controls share.
import type { Options } from '../../options/resolve.js';
import type { Carousel } from '../../runtime/plugin.js';
import { prefersReducedMotion } from '../../runtime/timing.js';

/** What keeps it from moving by itself for the moment. */
export type Hold = 'hover' | 'focus' | 'dialog' | 'modal' | 'in use' | 'off screen' | 'selected';

interface Playback {
  /** By a visitor or by script, which no hover or option undoes. */
  isPaused: boolean;
  holds: Set<Hold>;
}

const playbacks = new WeakMap<Carousel, Playback>();

/** The wait that each carousel's current item asks for, in ms. */
export const ownIntervals = new WeakMap<Carousel, number | undefined>();

/** The wait for the next automatic move, while one is under way. Each wait is a new object. */
export const waits = new WeakMap<Carousel, { duration: number } | undefined>();

function playbackOf(carousel: Carousel): Playback {
  const playback = playbacks.get(carousel) ?? { isPaused: prefersReducedMotion().matches, holds: new Set() };
  playbacks.set(carousel, playback);
  return playback;
}

export const movesByItself = ({ autoScroll, marquee }: Options): boolean => autoScroll || marquee > 0;

export const isSwitchedOn = (carousel: Carousel): boolean =>
  movesByItself(carousel.options) && !playbackOf(carousel).isPaused;

export function isPlaying(carousel: Carousel): boolean {
  const holdsBack = (reason: Hold): boolean => reason !== 'hover' || carousel.options.autoScrollPauseOnHover;
  return (
    isSwitchedOn(carousel) &&
    carousel.isReady &&
    !document.hidden &&
    ![...playbackOf(carousel).holds].some(holdsBack)
  );
}

export const directionOf = ({ options }: Carousel): number =>
  options.autoScrollDirection === 'left' ? -1 : 1;

/** Whether it is playing, and neither being dragged nor at its end. */
export const isAdvancing = (carousel: Carousel): boolean =>
  isPlaying(carousel) && carousel.motion.kind !== 'held' && carousel.movement.canStep(directionOf(carousel));

export const intervalOf = (carousel: Carousel): number =>
  ownIntervals.get(carousel) ?? carousel.options.autoScrollInterval;

export const toggleLabel = (carousel: Carousel): string =>
  carousel.options.labels[isSwitchedOn(carousel) ? 'pause' : 'play'];

export function hold(carousel: Carousel, reason: Hold, isHeld: boolean): void {
  const { holds } = playbackOf(carousel);
  if (holds.has(reason) === isHeld) return;
  if (isHeld) holds.add(reason);
  else holds.delete(reason);
  if (carousel.isReady && movesByItself(carousel.options)) carousel.shareChange();
}

/** Forgets holds whose end nobody is listening for. */
export function dropHolds(carousel: Carousel, ...reasons: Hold[]): void {
  for (const reason of reasons) playbackOf(carousel).holds.delete(reason);
}

export function setPlaying(carousel: Carousel, plays: boolean): void {
  playbackOf(carousel).isPaused = !plays;
  if (plays) {
    // Whoever presses Play has the focus or the mouse inside, and means it.
    dropHolds(carousel, 'focus', 'hover');
    if (!movesByItself(carousel.options)) carousel.configure({ autoScroll: true });
  }
  carousel.shareChange();
}

export const togglePlaying = (carousel: Carousel): void => setPlaying(carousel, !isSwitchedOn(carousel));
