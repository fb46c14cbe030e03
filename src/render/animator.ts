import { type Motion, type Timing, isOpenEnded } from '../model/motion.js';

/** One element's share in a motion. */
export interface Part {
  element: HTMLElement;
  keyframes: Keyframe[];
  /** Whether the page translates the element too. Adding to that takes the animation off the compositor. */
  hasOwnTranslate?: boolean;
}

/**
 * Chromium wakes the main thread for every frame of an animation's last 40 ms. So a plain slide stands still
 * for this much longer, in ms, and a timer ends it when the standstill begins.
 */
const STANDSTILL = 80;
/** An animation starts with the next frame, which is usually within this many ms. */
const FRAME = 17;
/** A held view's animations are paused, and set to a share of this. */
const HELD_TIMING: Timing = { duration: 1000 };

function animate(
  { element, keyframes, hasOwnTranslate }: Part,
  options: KeyframeAnimationOptions,
): Animation {
  return element.animate(keyframes, { ...options, composite: hasOwnTranslate ? 'add' : 'replace' });
}

function animateWithStandstill(part: Part, timing: Timing, fill: FillMode): Animation {
  const [start, end] = part.keyframes;
  const duration = timing.duration + STANDSTILL;
  const keyframes = [
    { ...start, easing: timing.easing },
    { ...end, offset: timing.duration / duration },
    { ...end },
  ];
  return animate({ ...part, keyframes }, { delay: timing.delay, duration, fill });
}

/** The easing can move to a keyframe only if there is one stretch to ease. Steps would start during the delay. */
const canStandStill = (parts: Part[], { duration, easing }: Timing): boolean =>
  duration > 0 && !easing?.includes('step') && parts.every(({ keyframes }) => keyframes.length === 2);

/** Runs one motion's animations together. */
export class Animator {
  private animations: Animation[] = [];
  private elements: HTMLElement[] = [];
  private timing?: Timing;
  private timer?: number;

  /** `onEnd` is called when a slide has run its course, or the page has cancelled it. */
  constructor(private readonly onEnd: () => void) {}

  get isPlaying(): boolean {
    return this.animations.length > 0;
  }

  isAnimating(element: HTMLElement): boolean {
    return this.elements.includes(element);
  }

  /** Replaces the animations. With the same `timing` as before, they go on from where those were. */
  play(parts: Part[], motion: Motion, staysAtEnd: boolean): void {
    const timing = 'timing' in motion ? motion.timing : HELD_TIMING;
    const elapsed = timing === this.timing ? Number(this.animations[0]?.currentTime ?? 0) : 0;
    this.stop();
    this.timing = timing;

    const fill = staysAtEnd || isOpenEnded(motion) ? 'both' : 'backwards';
    const standsStill = motion.kind === 'sliding' && canStandStill(parts, timing);
    this.elements = parts.map(({ element }) => element);
    this.animations = parts.map((part) =>
      standsStill ? animateWithStandstill(part, timing, fill) : animate(part, { ...timing, fill }),
    );
    for (const animation of this.animations) {
      if (motion.kind === 'held') animation.pause();
      // An animation that waits for its first frame would lose that time on every redraw.
      else if (elapsed || motion.kind === 'drifting')
        animation.startTime = Number(animation.timeline?.currentTime) - elapsed;
    }

    const [first] = this.animations;
    if (!first || motion.kind !== 'sliding') return;
    first.onfinish = first.oncancel = (): void => this.end();
    if (standsStill) this.endAtStandstill(first, timing);
  }

  /** Sets a held view to this share of its stretch. */
  seek(share: number): void {
    for (const animation of this.animations) animation.currentTime = share * HELD_TIMING.duration;
  }

  /** The eased share of the motion that has passed. */
  progress(): number {
    const [first] = this.animations;
    if (!first) return 1;
    // The animation's own progress would count the standstill, and leave out a keyframe's easing.
    const clock = new KeyframeEffect(null, null, { ...this.timing, fill: 'both' });
    // A page may have a global of its own named `Animation`.
    new (first.constructor as typeof Animation)(clock, null).currentTime = first.currentTime;
    return clock.getComputedTiming().progress ?? 1;
  }

  stop(): void {
    clearTimeout(this.timer);
    for (const animation of this.animations) {
      animation.onfinish = animation.oncancel = null;
      animation.cancel();
    }
    this.animations = [];
    this.elements = [];
  }

  private end(): void {
    this.stop();
    this.onEnd();
  }

  private endAtStandstill(animation: Animation, timing: Timing): void {
    const timeLeft = (): number => (timing.delay ?? 0) + timing.duration - Number(animation.currentTime);
    this.timer = setTimeout(() => {
      if (timeLeft() <= 0) this.end();
      // It started late. One that the page has paused is left to end by itself.
      else if (animation.playState === 'running') this.endAtStandstill(animation, timing);
    }, timeLeft() + FRAME);
  }
}
