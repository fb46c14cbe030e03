import { nearScreen } from '../../dom/shared-observers.js';
import type { Feature } from '../../runtime/plugin.js';
import { hasJustUpdated } from '../../runtime/scheduler.js';
import { watchOnScreen } from '../shared/visibility.js';

/** A run of changes has ended after this many ms without one. */
const LULL = 150;

/**
 * Measuring is costly, and as they scroll, pages change a class on `body` or write a `data-*` there in every frame.
 * So what only such a change calls for waits until the carousel is near the screen, and such a run has ended.
 */
export const postponeMeasuring: Feature = {
  isUsed: ({ resizingMethod }) => resizingMethod === 'page',
  start(carousel, scope) {
    let isFar = false;
    let isInRun = false;
    const endRunAfter = scope.createTimer(() => {
      isInRun = false;
      if (!isFar) carousel.catchUp();
    });
    function noteDistance(isNear: boolean): void {
      isFar = !isNear;
      if (isNear) carousel.catchUp();
    }
    watchOnScreen(carousel.container, scope, noteDistance, nearScreen);

    return {
      postponesRestyling(mayRecur) {
        // A script that answers each update must meet the scheduler's limit, which a wait would get round.
        if (!mayRecur || hasJustUpdated()) return isFar;
        const waits = isFar || isInRun;
        isInRun = true;
        endRunAfter(LULL);
        return waits;
      },
    };
  },
};
