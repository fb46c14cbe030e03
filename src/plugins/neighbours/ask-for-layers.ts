import { allFrom } from '../../dom/elements.js';
import type { Feature } from '../../runtime/feature.js';
import { isInstalled } from '../../runtime/installed.js';
import { askFor } from '../shared/ask-for.js';
import { DIALOG, itemOf } from '../shared/gestures.js';
import { watchOnScreen } from '../shared/visibility.js';

/** The containers in which a layer may have opened while the code for layers was on its way. */
export const awaitedLayers = new WeakSet<Element>();

function mayReachOut(element: Element): boolean {
  const { position, mixBlendMode } = getComputedStyle(element);
  return position === 'fixed' || mixBlendMode !== 'normal';
}

/** Asks for the code for layers once the items may hold one: they are used, changed, or styled like one. */
export const askForLayers: Feature = {
  name: 'layers',
  isUsed: () => !isInstalled('layers'),
  start(carousel, scope) {
    const { container } = carousel;
    let isOnScreen = false;

    function ask(): void {
      awaitedLayers.add(container);
      askFor('layers', container);
    }

    function lookAtView(): void {
      if (isOnScreen && carousel.shown.some((item) => allFrom(item, ':not(svg *)').some(mayReachOut))) ask();
    }

    for (const type of ['click', 'focusin', 'pointerover'] as const) {
      const mayOpenLayer = (event: Event): unknown =>
        itemOf(carousel, event) && (type !== 'pointerover' || !carousel.row.isClipped);
      scope.listen(container, type, (event) => mayOpenLayer(event) && ask(), { capture: true });
    }
    watchOnScreen(container, scope, (isNow) => {
      isOnScreen = isNow;
      lookAtView();
    });

    return {
      onMutation: ({ target, attributeName }) => target === container || attributeName === 'loading' || ask(),
      measure: ({ page }) => page && lookAtView(),
      onChange({ items, motion }) {
        if (items && container.querySelector(DIALOG)) ask();
        if (motion && !carousel.isMoving) lookAtView();
      },
    };
  },
};
