import { CODE, when } from '../../dom/elements.js';
import { createMarker } from '../../dom/marks.js';
import { fillIn, unquote } from '../../options/text.js';
import { addPart, createHost } from '../../render/parts.js';
import { needStyles } from '../../render/sheets.js';
import type { Carousel } from '../../runtime/plugin.js';
import { dotsFeature, drawDots } from '../dots/index.js';
import { toggleLabel } from '../shared/playback.js';
import { statusOf } from '../shared/status.js';
import { actionOf } from './actions.js';
import { PAGINATION, STATUS } from './attributes.js';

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

const isUnnamedToggle = (control: HTMLElement): boolean =>
  control.matches('[data-freighter-toggle]:not(img,input,[aria-label],[title])') &&
  !control.childElementCount &&
  !control.textContent.trim();

export function bind(control: HTMLElement, carousel: Carousel): Binding {
  const mark = createMarker();
  const needsLabel = isUnnamedToggle(control);
  let authorNodes: Node[] | undefined;
  let dots: { host: HTMLElement; holder: HTMLElement } | undefined;

  function drawState(): void {
    const action = actionOf(control, carousel);
    const needsRole = action !== undefined && !control.matches(NATIVE_CONTROL);
    const marks = {
      // A list may own nothing but list items.
      role: when(needsRole && !control.matches('li'), 'button'),
      tabindex: when(needsRole, '0'),
      ...action?.state,
    };
    // A label that says "Play" already tells the state, and a link or a list item cannot be pressed.
    const omitsPressed = needsLabel || control.matches('a[href],li');
    mark([[control, omitsPressed ? { ...marks, 'aria-pressed': undefined } : marks]]);
  }

  function wantedText(): string | undefined {
    const pattern = control.getAttribute(STATUS);
    if (pattern === null) return when(needsLabel, toggleLabel(carousel));
    return fillIn(unquote(pattern) || carousel.options.labels.status, statusOf(carousel));
  }

  function drawText(): void {
    const text = wantedText();
    if (!text || text === control.textContent) return;
    if (control.closest(CODE) || control.contains(carousel.container)) return;
    authorNodes ??= [...control.childNodes];
    control.textContent = text;
  }

  function drawPagination(): void {
    if (!control.hasAttribute(PAGINATION)) return dots?.host.remove();
    if (!dots) {
      needStyles(dotsFeature);
      const [host, shadow] = createHost(control);
      dots = { host, holder: addPart(shadow, 'div', 'dots') };
      if (control.matches('ul,ol')) host.setAttribute('role', 'listitem');
    }
    if (dots.host.parentNode !== control) control.append(dots.host);
    drawDots(carousel, dots.holder, MOST_DOTS);
  }

  return {
    carousel,
    draw() {
      drawState();
      drawText();
      drawPagination();
    },
    release() {
      mark();
      dots?.host.remove();
      if (authorNodes) control.replaceChildren(...authorNodes);
    },
  };
}
