import type { Carousel } from '../../runtime/plugin.js';

/** Elements that have their own use for a drag or an arrow key. */
export const FIELD =
  'input:not([type=button],[type=submit],[type=checkbox]),textarea,select,[contenteditable]:not([contenteditable=false]),[role=slider]';

/** Whether a visitor may move it. */
export const isOperable = (carousel: Carousel): boolean =>
  carousel.isReady && carousel.options.scrollable && carousel.canMove;

/** The item that an event happened in. */
export function itemOf({ displayed }: Carousel, event: Event): HTMLElement | undefined {
  const path = event.composedPath();
  return displayed.find((item) => path.includes(item));
}

export const scrollsSideways = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth && /auto|scroll/.test(getComputedStyle(element).overflowX);

export const scrollsDown = (element: Element): boolean =>
  element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);

export const DIALOG = 'dialog,[role$=dialog],[aria-modal=true],[popover]';

/** What an item has opened over the page. It keeps the pointer and the keys to itself. */
export function isLayer(element: Element): boolean {
  const { position, zIndex } = getComputedStyle(element);
  return element.matches(DIALOG) || (position === 'fixed' && Number(zIndex) > 0);
}

const WIDGET_ROLE =
  /^(tab|radio.*|option|menu.*|spinbutton|grid.*|tree.*|(combo|list|search|text)box|toolbar)$/;

export const usesArrows = (element: HTMLElement): boolean =>
  element.matches(`${FIELD},video,audio`) ||
  WIDGET_ROLE.test(element.getAttribute('role') ?? '') ||
  scrollsSideways(element);
