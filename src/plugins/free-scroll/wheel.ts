import { windowOf } from '../../dom/elements.js';
import { placeAfter } from '../../model/track.js';
import { stoppingPlace, withinEnds } from '../../render/row.js';
import type { Feature } from '../../runtime/plugin.js';
import { timingOf } from '../../runtime/timing.js';
import { followWheel } from '../input/index.js';
import { GESTURE_GAP } from '../shared/strokes.js';

/** The px that a wheel's line stands for. */
const LINE = 40;

/** The view follows a sideways gesture px for px. A trackpad brings its own momentum. */
export const freeWheel: Feature = {
  isUsed: ({ freeScroll, scrollable }) => freeScroll && scrollable,
  start(carousel, scope) {
    let timer: number | undefined;
    let direction = 0;

    function letGo(): void {
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      const { motion, row, options } = carousel;
      if (motion.kind !== 'held') return;
      const to = stoppingPlace(row, motion.place, direction);
      carousel.movement.glideTo(
        to,
        'release',
        to === motion.place ? undefined : timingOf(options, 'release', true),
      );
    }
    // Whatever the visitor does next starts from where the gesture has led.
    for (const type of ['pointerdown', 'keydown'] as const)
      scope.listen(windowOf(carousel.container), type, letGo, { capture: true });
    scope.onEnd(letGo);

    followWheel(carousel, scope, (onward, { deltaMode }) => {
      const { row, motion } = carousel;
      const from = motion.kind === 'held' ? motion.place : carousel.movement.place();
      carousel.movement.holdAt(
        withinEnds(row, placeAfter(row.track, from, deltaMode ? onward * LINE : onward)),
      );
      direction = onward;
      clearTimeout(timer);
      timer = setTimeout(() => scope.attempt(letGo), GESTURE_GAP);
    });
  },
};
