import { CODE } from '../dom/elements.js';
import { createMarker } from '../dom/marks.js';
import type { Carousel } from '../engine/carousel.js';
import { statusOf } from '../features/announce.js';
import { drawDots } from '../features/dots.js';
import { toggleLabel } from '../features/playback.js';
import { fillIn, unquote } from '../options/text.js';
import { addPart, createHost } from '../view/overlay.js';
import { actionOf } from './actions.js';

export const STATUS = 'data-freighter-status';
export const PAGINATION = 'data-freighter-pagination';
/** Elements that the browser already operates from the keyboard. */
export const NATIVE_CONTROL = 'button,input,a[href],summary';

/** The author's own pagination has room to wrap, but not for thousands. */
const MOST_DOTS = 100;

/** One of the author's controls, tied to a carousel. */
export interface Binding {
  carousel: Carousel;
  draw: () => void;
  release: () => void;
}

export function bind(control: HTMLElement, carousel: Carousel): Binding {
  const mark = createMarker();
  const isUnnamedToggle =
    control.matches('[data-freighter-toggle]:not(img,input,[aria-label],[title],:has(*))') &&
    !control.textContent.trim();
  let authorNodes: Node[] | undefined;
  let dotsHost: HTMLElement | undefined;
  let dotsHolder: HTMLElement;

  function drawText(): void {
    const pattern = control.getAttribute(STATUS);
    const text =
      pattern === null
        ? isUnnamedToggle && toggleLabel(carousel)
        : statusOf(carousel, unquote(pattern) || carousel.options.labels.status, fillIn);
    if (
      !text ||
      text === control.textContent ||
      control.closest(CODE) ||
      control.contains(carousel.container)
    )
      return;
    authorNodes ??= [...control.childNodes];
    control.textContent = text;
  }

  function drawPagination(): void {
    if (!control.hasAttribute(PAGINATION)) return dotsHost?.remove();
    if (!dotsHost) {
      const [host, shadow] = createHost();
      dotsHost = host;
      dotsHolder = addPart(shadow, 'div', 'dots');
      if (control.matches('ul,ol')) host.role = 'listitem';
    }
    if (dotsHost.parentNode !== control) control.append(dotsHost);
    drawDots(carousel, dotsHolder, MOST_DOTS);
  }

  return {
    carousel,
    draw() {
      if (!carousel.layout) return;
      const action = actionOf(control, carousel);
      const needsRole = Boolean(action) && !control.matches(NATIVE_CONTROL);
      // A label that says "Play" already tells the state.
      mark([
        [
          control,
          {
            // A list may own nothing but list items.
            role: needsRole && !control.matches('li') && 'button',
            tabindex: needsRole && '0',
            ...action?.state,
            ...((isUnnamedToggle || control.matches('a[href],li')) && { 'aria-pressed': false }),
          },
        ],
      ]);
      drawText();
      drawPagination();
    },
    release() {
      mark();
      dotsHost?.remove();
      if (authorNodes) control.replaceChildren(...authorNodes);
    },
  };
}
