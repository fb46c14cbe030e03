import { isElement, listen, onAbort } from '../dom/elements.js';
import { type Marker, createMarker } from '../dom/marks.js';
import type { Carousel } from '../engine/carousel.js';
import type { Options } from '../options/resolve.js';

/** Listens on the container, and on its controls where they stand beside it. */
export function listenInside<Type extends keyof HTMLElementEventMap>(
  { container, overlay: { sibling }, signal: lifetime }: Carousel,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  signal = lifetime,
): void {
  for (const target of [container, sibling])
    if (target) listen(target, type, listener as EventListener, signal);
}

/** Calls `start` whenever an option comes into use, with a signal that aborts when it goes out of use. */
export function whileUsed(
  carousel: Carousel,
  isUsed: (options: Options) => unknown,
  start: (signal: AbortSignal) => void,
): void {
  let use: AbortController | undefined;
  carousel.on('update', () => {
    if (!isUsed(carousel.options)) {
      use?.abort();
      use = undefined;
    } else if (!use) {
      use = new AbortController();
      listen(carousel.signal, 'abort', () => use?.abort(), use.signal);
      start(use.signal);
    }
  });
}

/** A marker whose marks are taken back with the carousel. */
export function markerOf({ signal }: Carousel): Marker {
  const mark = createMarker();
  onAbort(signal, () => mark());
  return mark;
}

export function watchOnScreen(
  element: Element,
  signal: AbortSignal,
  onChange: (isOnScreen: boolean) => void,
): void {
  const observer = new IntersectionObserver((entries) => onChange(Boolean(entries.at(-1)?.isIntersecting)));
  observer.observe(element);
  onAbort(signal, () => observer.disconnect());
}

/** The item that an event happened in. */
export const itemOf = ({ stage }: Carousel, event: Event): HTMLElement | undefined =>
  (event.composedPath() as HTMLElement[]).find((node) => stage.displayed.includes(node));

/** Whether a visitor may move it. */
export const isOperable = (carousel: Carousel): boolean =>
  carousel.isReady && carousel.options.scrollable && carousel.canMove;

/** The elements that an event has passed through on its way to the listener. */
export function pathInside(event: Event): HTMLElement[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(event.currentTarget as EventTarget)).filter(isElement);
}

export const scrollsSideways = (node: Element): boolean =>
  node.scrollWidth > node.clientWidth && /auto|scroll/.test(getComputedStyle(node).overflowX);

/** Whether an element is in a state to hold the focus. */
export const isUsable = (element: Element): boolean =>
  element.checkVisibility() && !element.closest('[inert]');

export const isActivationKey = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

/** Elements that have their own use for a drag or an arrow key. */
export const FIELD =
  'input:not([type=button],[type=submit],[type=checkbox]),textarea,select,[contenteditable]:not([contenteditable=false]),[role=slider]';
