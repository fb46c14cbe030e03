import type { Timing } from '../../model/motion.js';
import type { Feature } from '../../runtime/plugin.js';

const UNSETTLED = { 'data-freighter-unsettled': '' };

/** With adaptive height, the row changes height in step with a move, and keeps its height while it is held. */
export const heightInMotion: Feature = {
  isUsed: (options) => options.adaptiveHeight,
  start(carousel, scope) {
    const mark = scope.createMarker();
    const heightNow = (): string => getComputedStyle(carousel.contents.rowElement).height;
    let animation: Animation | undefined;
    let timing: Timing | undefined;
    /** The items are in their new places before anyone hears of a move, so the old height must be known already. */
    let restingHeight = 'auto';
    let startHeight = restingHeight;

    function stop(): void {
      animation?.cancel();
      animation = undefined;
      mark();
    }
    scope.onEnd(stop);

    function follow(): void {
      const { motion, contents, row, placed } = carousel;
      const newTiming = motion.kind === 'sliding' ? motion.timing : undefined;
      // The same move, after an edit: it goes on towards what may be another height.
      const elapsed = newTiming && newTiming === timing ? animation?.currentTime : undefined;
      timing = newTiming;
      if (!carousel.isMoving || row.isLeftToPage) return stop();
      if (elapsed === undefined) startHeight = animation ? heightNow() : restingHeight;
      stop();
      if (timing) restingHeight = heightNow();
      const height = [startHeight, timing ? restingHeight : startHeight];
      animation = contents.rowElement.animate({ height }, { ...timing, fill: 'both' });
      if (elapsed) animation.currentTime = elapsed;
      mark(placed.map(({ element }) => [element, UNSETTLED]));
    }

    return {
      measure() {
        if (!animation) restingHeight = heightNow();
      },
      onChange({ motion, view }) {
        if (motion || view) follow();
      },
    };
  },
};
