import { rootOf } from '../../dom/elements.js';
import { listen, originOf } from '../../dom/events.js';
import type { Marks } from '../../dom/marks.js';
import type { Feature } from '../../runtime/plugin.js';
import { everythingIn, isTabStop } from '../shared/tab-stops.js';
import page from './seam.css';

const SEAM = 'data-freighter-seam';

/** A group of radio buttons is one stop. */
const isSameStop = (one: Element, other: Element): boolean =>
  one.matches('[type=radio][name]') && one.getAttribute('name') === other.getAttribute('name');

const marking = (items: HTMLElement[], marks: Marks): [HTMLElement, Marks][] =>
  items.map((item) => [item, marks]);

/** Where a ring shows its last items before its first, Tab and the reading order follow the screen. */
export const seam: Feature = {
  styles: { page },
  isUsed: ({ wrappingMethod }) => wrappingMethod === 'wrap-simple' || wrappingMethod === 'wrap-smart',
  start(carousel, scope) {
    const markOrder = scope.createMarker();
    const markSkipped = scope.createMarker();
    const endSkip = (): void => markSkipped();
    /** The items in view on each side of the seam. In the page, those after it come first. */
    let before: HTMLElement[] = [];
    let after: HTMLElement[] = [];

    /** The browser moves the focus, except over the seam itself. For that one key, it cannot see the wrong side. */
    function steerTab(event: KeyboardEvent): void {
      if (event.key !== 'Tab' || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
      endSkip();
      const [first, second] = event.shiftKey ? [after, before] : [before, after];
      const inTurn = (items: HTMLElement[]): HTMLElement[] =>
        event.shiftKey ? everythingIn(items).reverse() : everythingIn(items);
      const [inFirst, inSecond] = [inTurn(first), inTurn(second)];
      const across = inSecond.find(isTabStop);
      const origin = originOf(event);
      const place = inFirst.indexOf(origin);
      const hasStopAhead = inFirst
        .slice(place + 1)
        .some((next) => isTabStop(next) && !isSameStop(origin, next));
      if (!across || origin.closest('dialog')) return;

      if (place >= 0 && !hasStopAhead) {
        event.preventDefault();
        across.focus();
      } else if (hasStopAhead) {
        markSkipped(marking(inSecond.includes(origin) ? first : second, { inert: '' }));
        // Before anything answers the focus by drawing, which would take this `inert` for the author's.
        for (const root of [rootOf(carousel.container), carousel.controls.shadow])
          listen(root, 'focusin', endSkip, { capture: true, once: true, signal: scope.signal });
        setTimeout(endSkip);
      }
    }
    const onKey = (event: KeyboardEvent): void => scope.attempt(() => steerTab(event));

    return {
      onChange({ view }) {
        if (!view) return;
        const inView = carousel.placed.filter(({ isVisible, lap }) => isVisible && !lap);
        const firstIndex = inView[0]?.index ?? 0;
        const wasAcross = after.length > 0;
        after = inView.filter(({ index }) => index < firstIndex).map(({ element }) => element);
        before = carousel.shown.filter((item) => !after.includes(item));
        if (after.length) {
          markOrder([
            [carousel.contents.rowElement, { [SEAM]: 'row' }],
            ...marking(after, { [SEAM]: 'after' }),
          ]);
          listen(document, 'keydown', onKey, { signal: scope.signal });
        } else if (wasAcross) {
          markOrder();
          document.removeEventListener('keydown', onKey);
        }
      },
    };
  },
};
