import { rootOf } from '../../dom/elements.js';
import { originOf } from '../../dom/events.js';
import type { Feature } from '../../runtime/plugin.js';
import { prefersReducedMotion } from '../../runtime/timing.js';
import { dropHolds, hold, isSwitchedOn, movesByItself, setPlaying } from '../shared/playback.js';
import { watchOnScreen } from '../shared/visibility.js';

const TOGGLE = '[part~=freighter-pause],[data-freighter-toggle]';

/** Everything that holds or stops autoplay and the marquee. */
export const holds: Feature = {
  isUsed: movesByItself,
  start(carousel, scope) {
    const { container, controls } = carousel;
    const isInside = (node: EventTarget | null): boolean =>
      container.contains(node as Node) || node === controls.sibling;

    function noteInteraction(): void {
      if (carousel.options.autoScrollStopOnInteraction && isSwitchedOn(carousel)) setPlaying(carousel, false);
    }
    // The Pause button must still be able to start it.
    scope.listenInside('click', (event) => {
      if (!originOf(event).closest(TOGGLE)) noteInteraction();
    });
    scope.listenInside('keydown', (event) => {
      // Tab only passes through.
      if (originOf(event).closest(TOGGLE) || event.key === 'Tab' || event.key === 'Shift') return;
      noteInteraction();
      // Whoever clicked their way in and goes on with the keys is a keyboard user from here on.
      hold(carousel, 'focus', true);
    });

    scope.listenInside('pointerenter', (event) => hold(carousel, 'hover', event.pointerType !== 'touch'));
    scope.listenInside('pointerleave', (event) => hold(carousel, 'hover', isInside(event.relatedTarget)));

    function noteFocus(event: Event): void {
      if (originOf(event).matches(':focus-visible')) hold(carousel, 'focus', true);
    }
    scope.listenInside('focusin', noteFocus);
    // Focus that moves within a shadow root is not heard outside it.
    scope.listen(controls.layer, 'focusin', noteFocus);
    // Focus that merely goes nowhere ends no hold: a screen reader drops it to read the text beside a link.
    function endIfOutside(event: Event): void {
      const path = event.composedPath();
      if (!path.includes(container) && !path.includes(controls.layer)) hold(carousel, 'focus', false);
    }
    for (const root of new Set([document, rootOf(container)]))
      for (const type of ['focusin', 'pointerdown'] as const)
        scope.listen(root, type, endIfOutside, { capture: true });
    // Only this tells of focus that goes into a frame, and Firefox sets the active element afterwards.
    scope.listen(window, 'blur', () =>
      setTimeout(() => {
        const active = rootOf(container).activeElement;
        if (active?.localName === 'iframe' && !isInside(active)) hold(carousel, 'focus', false);
      }),
    );

    scope.listen(document, 'visibilitychange', () => carousel.shareChange());
    scope.listen(prefersReducedMotion(), 'change', () => {
      if (prefersReducedMotion().matches) setPlaying(carousel, false);
    });
    watchOnScreen(container, scope, (isOnScreen) => hold(carousel, 'off screen', !isOnScreen));
    if (container.querySelector(':focus-visible')) hold(carousel, 'focus', true);
    scope.onEnd(() => dropHolds(carousel, 'focus', 'hover', 'off screen'));

    return {
      onMove(cause) {
        if (cause === 'visitor' || cause === 'release') noteInteraction();
      },
    };
  },
};
