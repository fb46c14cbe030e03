import { all, rootOf, windowOf } from '../../dom/elements.js';
import type { Feature } from '../../runtime/plugin.js';
import { dropHolds, hold, movesByItself } from '../shared/playback.js';

/** No event tells of focus that goes from frame to frame, or of a player that is removed. In ms. */
const LOOK_INTERVAL = 500;

const isAudible = ({ paused, muted, volume }: HTMLMediaElement): boolean => !paused && !muted && volume > 0;

/** Holds autoplay while the visitor listens to something in an item, or works in a frame there. */
export const holdWhileInUse: Feature = {
  isUsed: movesByItself,
  start(carousel, scope) {
    const { container } = carousel;
    const lookAfter = scope.createTimer(look);

    function look(): void {
      const active = rootOf(container).activeElement;
      const isInFrame = active?.localName === 'iframe';
      const isInUse =
        (isInFrame && container.contains(active)) ||
        all<HTMLMediaElement>(container, 'video,audio').some(isAudible);
      hold(carousel, 'in use', isInUse);
      lookAfter(isInFrame || isInUse ? LOOK_INTERVAL : undefined);
    }

    for (const type of ['play', 'pause', 'volumechange'] as const)
      scope.listen(container, type, look, { capture: true });
    // During the event, the focus has not arrived yet.
    scope.listen(windowOf(container), 'blur', () => lookAfter(0));
    lookAfter(0);
    scope.onEnd(() => dropHolds(carousel, 'in use'));
  },
};
