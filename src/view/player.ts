import type { Motion } from '../layouts/layout.js';

export type Part = readonly [element: HTMLElement, keyframes: Keyframe[]];

/** Runs one motion's animations together. */
export interface Player {
  /** Replaces the animations. With the same `timing` as before, they go on from where those were. */
  play: (parts: Part[], motion: Motion, staysAtEnd: boolean) => void;
  /** The eased share of the motion that has passed. */
  progress: () => number;
  stop: () => void;
}

/**
 * Chromium wakes the main thread for every frame of an animation's last 40 ms. So a plain slide stands still
 * for this much longer, in ms, and a timer ends it when the standstill begins.
 */
const STANDSTILL = 80;
/** An animation starts with the next frame, which is usually within this many ms. */
const FRAME = 17;

function animateWithStandstill([element, keyframes]: Part, timing: KeyframeAnimationOptions): Animation {
  const [start, end] = keyframes as [Keyframe, Keyframe];
  const moving = timing.duration as number;
  const duration = moving + STANDSTILL;
  const withStandstill = [{ ...start, easing: timing.easing }, { ...end, offset: moving / duration }, end];
  return element.animate(withStandstill, { ...timing, duration, easing: 'linear' });
}

/** `onEnd` is called when a motion that is not free has run its course, or the page has cancelled it. */
export function createPlayer(onEnd: () => void): Player {
  let animations: Animation[] = [];
  let timing: Motion['timing'];
  let timer: number | undefined;

  function stop(): void {
    clearTimeout(timer);
    for (const animation of animations.splice(0)) {
      animation.onfinish = animation.oncancel = null;
      animation.cancel();
    }
  }

  function end(): void {
    stop();
    onEnd();
  }

  function endAtStandstill(animation: Animation): void {
    const timeLeft = (): number =>
      Number(timing?.delay) + Number(timing?.duration) - Number(animation.currentTime);
    timer = setTimeout(() => {
      if (timeLeft() <= 0) end();
      // It started late. One that the page has paused is left to end by itself.
      else if (animation.playState === 'running') endAtStandstill(animation);
    }, timeLeft() + FRAME);
  }

  return {
    play(parts, motion, staysAtEnd) {
      const elapsed = motion.timing === timing ? animations[0]?.currentTime : null;
      stop();
      timing = motion.timing;
      const options: KeyframeAnimationOptions = { ...timing, fill: staysAtEnd ? 'both' : 'backwards' };
      // The easing can move to a keyframe only if there is one stretch to ease. Steps would start during the delay.
      const isPlain =
        !motion.isFree &&
        Boolean(options.duration) &&
        !options.easing?.includes('step') &&
        parts.every(([, keyframes]) => keyframes.length === 2);
      animations = parts.map((part) => {
        const animation = isPlain ? animateWithStandstill(part, options) : part[0].animate(part[1], options);
        // An animation that waits for its first frame would lose that time on every redraw.
        if (elapsed || motion.isFree)
          animation.startTime = Number(document.timeline.currentTime) - Number(elapsed ?? 0);
        return animation;
      });
      const [first] = animations;
      if (!first || motion.isFree) return;
      first.onfinish = first.oncancel = end;
      if (isPlain) endAtStandstill(first);
    },
    progress() {
      const [first] = animations;
      if (!first) return 1;
      // The animation's own progress would count the standstill, and leave out a keyframe's easing.
      const clock = new KeyframeEffect(null, null, { ...timing, fill: 'both' });
      new Animation(clock, null).currentTime = first.currentTime;
      return clock.getComputedTiming().progress ?? 1;
    },
    stop,
  };
}
