// While the lightbox is open, the page stays as it is. Hiding its overflow would shift it by a scrollbar, and unstick its header.
import { windowOf } from '../../dom/elements.js';
import { listen, onAbort, originOf } from '../../dom/events.js';
import { scrollsDown, scrollsSideways } from '../shared/gestures.js';
import { isOutside, pathTo, takesSwipes } from './places.js';

/** Another lightbox may put these on everything but itself. */
const DISABLING = ['inert', 'aria-hidden', 'hidden'];

/** Whether an element can scroll any further that way. */
export function hasRoom(element: Element, [x, y]: [x: number, y: number]): boolean {
  if (Math.abs(x) > Math.abs(y)) return scrollsSideways(element);
  const { scrollTop, scrollHeight, clientHeight } = element;
  return scrollsDown(element) && (y < 0 ? scrollTop > 0 : scrollTop + clientHeight < scrollHeight - 1);
}

/** The wheel scrolls what is in the dialog, or nothing. The page's smooth-scroll script does not hear of it. */
function keepWheel(dialog: HTMLElement): void {
  let wasTakenByPage = false;
  listen(dialog, 'wheel', (event) => (wasTakenByPage = event.defaultPrevented), { capture: true });
  listen(dialog, 'wheel', (event) => {
    event.stopPropagation();
    const { ctrlKey, deltaX, deltaY, defaultPrevented } = event;
    if (ctrlKey || (defaultPrevented && !wasTakenByPage)) return;
    const scroller = pathTo(dialog, event).find((element) => hasRoom(element, [deltaX, deltaY]));
    // From the backdrop and from our fixed controls, the browser would scroll the page.
    const isOnContent = !isOutside(dialog, event) && originOf(event) === event.target;
    if (scroller && isOnContent && !wasTakenByPage) return;
    event.preventDefault();
    scroller?.scrollBy({ left: deltaX, top: deltaY, behavior: 'instant' });
  });
}

/** The same for a finger. A detail that is too short to scroll would pass the swipe on to the page. */
function keepTouches(dialog: HTMLElement): void {
  for (const type of ['touchstart', 'touchmove', 'touchend'] as const)
    listen(dialog, type, (event) => {
      const path = pathTo(dialog, event);
      // A widget in a detail may listen on the document.
      if (path.some((element) => element !== dialog && takesSwipes(element))) return;
      event.stopPropagation();
      // eslint-disable-next-line floor/supported-members -- every Safari that sends touch events has it
      const [touch, second] = event.touches;
      const isPageZoomed = (windowOf(dialog).visualViewport?.scale ?? 1) > 1.01;
      if (type !== 'touchmove' || !touch || second || isPageZoomed || !event.cancelable) return;
      if (isOutside(dialog, touch) || !path.some(scrollsDown)) event.preventDefault();
    });
}

/** Undoes whatever scrolls the page even so: its scrollbar, or a script that hears the wheel before we do. */
function keepPlace(dialog: HTMLElement, signal: AbortSignal): void {
  const view = windowOf(dialog);
  const placeNow = (): { left: number; top: number; layout: string } => ({
    left: view.scrollX,
    top: view.scrollY,
    layout: `${view.innerWidth} ${view.document.documentElement.scrollHeight} ${view.location.href}`,
  });
  let kept = placeNow();
  function putBack(): void {
    const now = placeNow();
    // The browser scrolls to keep the same content in view when the page changes, and to follow a link.
    if (now.layout !== kept.layout) kept = now;
    else view.scrollTo({ left: kept.left, top: kept.top, behavior: 'instant' });
  }
  listen(view, 'scroll', putBack, { signal });
  listen(view, 'resize', putBack, { signal });
}

/** Whatever another script does to the dialog, the visitor can still use it, or else it closes. */
function keepUsable(dialog: HTMLElement, signal: AbortSignal, close: () => void): void {
  const observer = new MutationObserver(() => {
    if (!dialog.matches(':modal')) return close();
    const wasInert = dialog.inert;
    for (const name of DISABLING) dialog.removeAttribute(name);
    if (wasInert && !dialog.matches(':focus-within')) dialog.focus();
  });
  observer.observe(dialog, { attributeFilter: DISABLING });
  observer.observe(dialog.parentNode as Node, { childList: true });
  onAbort(signal, () => observer.disconnect());
}

/** Call once the dialog is open, after adding the listeners that have their own use for the wheel. */
export function holdPageBehind(dialog: HTMLElement, signal: AbortSignal, close: () => void): void {
  keepWheel(dialog);
  keepTouches(dialog);
  keepPlace(dialog, signal);
  keepUsable(dialog, signal, close);
}
