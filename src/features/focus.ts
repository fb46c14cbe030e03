import { listen, originOf, rootOf } from '../dom/elements.js';
import type { Feature } from '../engine/carousel.js';
import { isUsable, listenInside, markerOf } from './toolkit.js';

/** When what has the focus is hidden, removed or moves out of view, the focus goes to an item in view. */
export const keepFocus: Feature = (carousel) => {
  const { container, overlay, stage, signal } = carousel;
  const mark = markerOf(carousel);
  let focused: HTMLElement | undefined;

  const noteFocus = (event: Event): void => {
    focused = originOf(event);
  };
  listenInside(carousel, 'focusin', noteFocus);
  listen(overlay.layer, 'focusin', noteFocus, signal);
  listenInside(carousel, 'focusout', (event) => {
    const left = originOf(event);
    // Chromium also sends this just before it removes an element, so look again afterwards.
    queueMicrotask(() => {
      if (focused === left && isUsable(left) && !left.matches(':focus')) focused = undefined;
    });
  });

  carousel.on('refresh', () => {
    const active = rootOf(container).activeElement as HTMLElement | null;
    // No event tells of focus that goes into a frame.
    if (active?.localName === 'iframe' && container.contains(active))
      focused = isUsable(active) ? undefined : active;
    if (!focused) return mark();
    if (isUsable(focused) && focused.matches(':focus')) return;
    const lost = focused;
    const isElsewhere =
      active && active !== document.body && active !== overlay.sibling && !container.contains(active);
    if (isElsewhere || (!document.hasFocus() && isUsable(lost))) return;

    const heir = isUsable(lost) ? lost : (stage.shown[0] ?? container);
    // -1 on a shadow host would take its contents out of the tab order.
    if (heir !== lost) mark([[heir, { tabindex: heir.tabIndex < 0 && (heir.shadowRoot ? '0' : '-1') }]]);
    heir.focus({ preventScroll: true });
  });
};
