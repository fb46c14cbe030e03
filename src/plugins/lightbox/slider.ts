import { prefersReducedMotion } from '../../runtime/timing.js';
import type { Point } from './zoom.js';

const DURATION = 300;
const EASING = 'cubic-bezier(.2,.7,.3,1)';
/** Px between a picture and its neighbour. */
const GAP = 20;
/** How far a detail slides in, in px. */
const DETAIL_TRAVEL = 100;

export interface Slider {
  /** Holds what is shown away from its place. */
  hold: (offset: Point, neighbour?: HTMLElement) => void;
  /** Lets it glide back. */
  release: () => void;
  /** Slides in what has just been shown, from the left (-1) or the right (1), as the picture before it leaves. */
  enter: (side: number, leaving?: HTMLElement) => void;
}

/** Moves the pictures on `stage`, or the dialog itself while it holds a detail. */
export function createSlider(dialog: HTMLElement, stage: HTMLElement): Slider {
  let offset: Point = [0, 0];
  let motion: Animation | undefined;
  let passing: HTMLElement | undefined;

  /** A second picture is in the page only while it can be seen. */
  function setBeside(picture?: HTMLElement, side = 0): void {
    if (picture !== passing) {
      passing?.remove();
      if (picture) stage.append(picture);
    }
    passing = picture;
    picture?.setAttribute('aria-hidden', 'true');
    picture?.style.setProperty('translate', `${side * (innerWidth + GAP)}px`);
  }

  function animate(isHeld: boolean): Animation {
    const [x, y] = offset;
    // A transform on the dialog would carry its fixed controls along.
    const [mover, frame] = stage.isConnected
      ? [stage, { translate: `${x}px ${y}px` }]
      : [dialog, { left: `${x}px`, right: `${-x}px` }];
    motion?.cancel();
    return (motion = isHeld
      ? mover.animate(frame, { fill: 'forwards' })
      : mover.animate([{ ...frame, offset: 0 }], {
          duration: prefersReducedMotion().matches ? 0 : DURATION,
          easing: EASING,
        }));
  }

  function release(): void {
    animate(false).onfinish = (): void => setBeside();
    offset = [0, 0];
  }

  return {
    hold(to, neighbour) {
      offset = to;
      setBeside(neighbour, -Math.sign(to[0]));
      animate(true);
    },
    release,
    enter(side, leaving) {
      // The stage has been set anew, perhaps with the picture that was beside.
      passing = undefined;
      setBeside(leaving, -side);
      offset = [stage.isConnected ? offset[0] + side * (innerWidth + GAP) : side * DETAIL_TRAVEL, 0];
      release();
    },
  };
}
