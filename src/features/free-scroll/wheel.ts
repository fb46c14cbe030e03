import { placeAfter } from '../../core/track.js';
import type { Feature } from '../../engine/feature.js';
import { withinEnds } from '../../view/row.js';
import { GESTURE_GAP, followWheel } from '../input/wheel.js';

/** The px that a wheel's line stands for. */
const LINE = 40;

/** The view follows a sideways gesture px for px. A trackpad brings its own momentum. */
export const freeWheel: Feature = {
  name: 'free scrolling',
  isUsed: ({ freeScroll, scrollable }) => freeScroll && scrollable,
  start(carousel, scope) {
    let timer: number | undefined;

    function letGo(): void {
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      const { motion } = carousel;
      if (motion.kind === 'held') carousel.glideTo(motion.place, 'release');
    }
    // Whatever the visitor does next starts from where the gesture has led.
    for (const type of ['pointerdown', 'keydown'] as const)
      scope.listen(window, type, letGo, { capture: true });
    scope.onEnd(letGo);

    followWheel(carousel, scope, (onward, { deltaMode }) => {
      const { row, motion } = carousel;
      const from = motion.kind === 'held' ? motion.place : carousel.place();
      carousel.holdAt(withinEnds(row, placeAfter(row.track, from, deltaMode ? onward * LINE : onward)));
      clearTimeout(timer);
      timer = setTimeout(() => scope.attempt(letGo), GESTURE_GAP);
    });
  },
};
