import { rootOf, when } from '../../dom/elements.js';
import { originOf } from '../../dom/events.js';
import type { Feature } from '../../runtime/plugin.js';
import { isUsable } from '../shared/visibility.js';

/** When what has the focus is hidden, removed or moves out of view, it goes to an item in view. */
export const keepFocus: Feature = {
  // The others may hide what has the focus.
  precedence: 'last',
  start(carousel, scope) {
    const { container, controls } = carousel;
    const mark = scope.createMarker();
    let focused: HTMLElement | undefined;

    function noteFocus(event: Event): void {
      focused = originOf(event);
    }

    function noteBlur(event: Event): void {
      const left = originOf(event);
      // Chromium also sends this just before it removes an element, so look again afterwards.
      queueMicrotask(() => {
        if (focused === left && isUsable(left) && !left.matches(':focus')) focused = undefined;
      });
    }
    // Ahead of the other features, whose answer to the same event would find the focus lost.
    const first = { capture: true };
    scope.listenInside('focusin', noteFocus, first);
    scope.listenInside('focusout', noteBlur, first);
    // Focus that moves within a shadow root is not heard outside it.
    scope.listen(controls.layer, 'focusin', noteFocus, first);

    function handOn(lost: HTMLElement): void {
      const heir = isUsable(lost) ? lost : (carousel.shown[0] ?? container);
      // -1 on a shadow host would take its contents out of the tab order.
      if (heir !== lost) mark([[heir, { tabindex: when(heir.tabIndex < 0, heir.shadowRoot ? '0' : '-1') }]]);
      heir.focus({ preventScroll: true });
    }

    return {
      onChange() {
        const active = rootOf(container).activeElement as HTMLElement | null;
        // No event tells of focus that goes into a frame.
        if (active?.localName === 'iframe' && container.contains(active))
          focused = isUsable(active) ? undefined : active;
        if (!focused) return mark();
        // Asking whether it is displayed forces a layout, which can wait until a move has ended.
        const isKept = carousel.isMoving ? !focused.closest('[inert],[hidden]') : isUsable(focused);
        if (isKept && focused.matches(':focus')) return;

        const isElsewhere =
          active && active !== document.body && active !== controls.sibling && !container.contains(active);
        const isOnlyInBackground = !document.hasFocus() && isUsable(focused);
        if (!isElsewhere && !isOnlyInBackground) handOn(focused);
      },
    };
  },
};
