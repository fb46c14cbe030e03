import { allFrom, rootOf, windowOf } from '../../dom/elements.js';
import { originOf } from '../../dom/events.js';
import { MADE } from '../../dom/marks.js';
import type { Feature } from '../../runtime/plugin.js';
import { awaitedLayers } from '../shared/awaited-layers.js';
import { itemOf } from '../shared/gestures.js';
import { hold } from '../shared/playback.js';
import { isUsable } from '../shared/visibility.js';

/** No event tells of another script's lightbox, and it may take a while to open or to close. In ms. */
const LOOK_INTERVAL = 200;
const PATIENCE = 1000;
const FOCUSABLE = 'a[href],button,[tabindex]';

/** Whether something of the page's lies over the middle of as much of it as is on screen. */
function isCovered(container: Element): boolean {
  const { left, right, top, bottom } = container.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(container);
  const middle = (from: number, to: number, size: number): number =>
    (Math.max(from, 0) + Math.min(to, size)) / 2;
  const cover = rootOf(container).elementFromPoint(
    middle(left, right, innerWidth),
    middle(top, bottom, innerHeight),
  );
  return Boolean(
    cover && !container.contains(cover) && !cover.contains(container) && !cover.closest(`[${MADE}]`),
  );
}

/** When a click in an item opens the page's own lightbox, autoplay holds behind it, and the focus comes back from it. */
export const waitWhileCovered: Feature = {
  // It looks at `awaitedLayers` before that is cleared.
  precedence: 'early',
  start(carousel, scope) {
    const { container } = carousel;
    const lookAfter = scope.createTimer(look);
    let opener: HTMLElement | null | undefined;
    let isHeld = false;
    let wasCovered = false;
    let timeLeft = 0;

    const heir = (): HTMLElement | undefined =>
      opener && isUsable(opener) ? opener : carousel.shown.flatMap((item) => allFrom(item, FOCUSABLE))[0];

    function setHeld(isNow: boolean): void {
      if (isNow !== isHeld) hold(carousel, 'dialog', (isHeld = isNow));
    }

    function look(): void {
      setHeld(isCovered(container));
      wasCovered ||= isHeld;
      timeLeft = isHeld ? PATIENCE : timeLeft - LOOK_INTERVAL;
      const { activeElement, body } = container.ownerDocument;
      // It may have tried to focus an item that is out of view, and so inert.
      if (wasCovered && !isHeld && activeElement === body) heir()?.focus({ preventScroll: true });
      if (timeLeft > 0) lookAfter(LOOK_INTERVAL);
    }

    function watch(): void {
      wasCovered = false;
      timeLeft = PATIENCE;
      lookAfter(0);
    }

    function noteClick(click: Event): void {
      const item = itemOf(carousel, click);
      if (!item) return;
      const pressed = originOf(click).closest<HTMLElement>(FOCUSABLE);
      opener = item.contains(pressed) ? pressed : item.querySelector<HTMLElement>(FOCUSABLE);
      watch();
    }
    scope.listen(container, 'click', noteClick, { capture: true });
    // The click may have come before this code did.
    if (awaitedLayers.has(container)) watch();
    scope.onEnd(() => setHeld(false));
  },
};
