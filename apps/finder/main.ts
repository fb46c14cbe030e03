// The bookmarklet. All that it adds to the page is one host element and, once a grid is chosen, its rule.
import css from './finder.css';
import { type Grid, findGrids } from './grids.js';
import { createOutlines } from './outlines.js';
import { createPanel } from './panel.js';
import { hasFreighter, tryRule } from './rule.js';
import { selectorsFor } from './selector.js';

const HOST = 'freighter-finder';
const REOPENED = 'freighter-finder:reopened';

/** A constructed sheet in a shadow root: a strict policy allows it, and the theme cannot reach in. */
function createHost(...children: Element[]): HTMLElement {
  const host = document.createElement(HOST);
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  root.append(...children);
  return host;
}

/** The innermost grid that an event is in. */
function gridAt(event: Event, grids: Grid[]): Grid | undefined {
  const path = event.composedPath();
  return grids.findLast(({ container }) => path.includes(container));
}

/** Brings a grid's first row to the upper part of the window, clear of the panel and of a sticky header. */
function reveal({ container }: Grid): void {
  requestAnimationFrame(() => {
    container.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    scrollBy({ top: container.getBoundingClientRect().top - innerHeight / 7, behavior: 'instant' });
  });
}

function keepFromPage(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function openFinder(): void {
  const grids = findGrids();
  const containers = grids.map(({ container }) => container);
  const focusedBefore = document.activeElement;
  const session = new AbortController();
  const listening = { capture: true, signal: session.signal };
  let chosen: Element[] = [];
  let removeRule: (() => void) | undefined;

  const outlines = createOutlines(grids, session.signal);
  const panel = createPanel(grids, {
    pick(grid) {
      choose(grid);
      reveal(grid);
    },
    use({ text, matches }) {
      removeRule?.();
      removeRule = tryRule(text);
      chosen = matches;
      outlines.choose(matches);
    },
    close,
  });
  const host = createHost(outlines.element, panel.element);

  function choose(grid: Grid): void {
    panel.show(grid, selectorsFor(grid.container, containers));
  }

  function close(): void {
    session.abort();
    removeRule?.();
    host.remove();
    if (focusedBefore instanceof HTMLElement) focusedBefore.focus({ preventScroll: true });
  }

  function onClick(event: MouseEvent): void {
    const grid = gridAt(event, grids);
    if (!grid) return;
    // A carousel on trial keeps its clicks, for its arrows. A link in it must still not take the page away.
    if (hasFreighter() && chosen.includes(grid.container)) return event.preventDefault();
    keepFromPage(event);
    choose(grid);
    // The rows below the first have just gone, and the click may have been on one of them.
    if (hasFreighter()) reveal(grid);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    keepFromPage(event);
    close();
  }

  addEventListener('click', onClick, listening);
  addEventListener('keydown', onKey, listening);
  addEventListener('pointerover', (event) => outlines.point(gridAt(event, grids)), listening);
  addEventListener(REOPENED, close, listening);

  // Outside the body, so that no selector of the theme's counts it.
  document.documentElement.append(host);
  panel.element.focus({ preventScroll: true });
}

const wasOpen = Boolean(document.querySelector(HOST));
dispatchEvent(new Event(REOPENED));
// A carousel that was on trial needs a frame to become a grid again.
if (wasOpen) requestAnimationFrame(() => requestAnimationFrame(openFinder));
else openFinder();
