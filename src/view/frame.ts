import { all, rootOf } from '../dom/elements.js';
import { COPY, type Marks, TRACES, createMarker, scrub } from '../dom/marks.js';
import { itemShape, leastHeight } from '../layouts/choose.js';
import type { Box, Layout } from '../layouts/layout.js';
import { showsPartialItems } from '../layouts/peek.js';
import type { Options } from '../options/resolve.js';
import { adoptPageStyles } from '../styles/sheets.js';
import { describeCarousel } from './aria.js';
import { type Contents, type Search, findItems } from './items.js';
import { discardBoxes, isHidden, markProbedAsHolder, probe, probeAhead } from './probe.js';
import { CELL, HOLDER, LONG_LIST, ROW, words } from './state.js';

/** The container as a grid: everything but the items themselves. */
export interface Frame {
  /** As last measured. A hidden container keeps the size it had. */
  box: Box;
  isRendered: boolean;
  /** Too low for one control above another. A container query would tell, but makes every style read a layout. */
  isLow: boolean;
  /** Hides what is not marked, so that reading a long list costs no style or layout. */
  prepare: (isHopeful: boolean) => void;
  /** Unless only the list has been edited, call `prepare` first. */
  scan: (search: Search) => Contents;
  arrange: (contents: Contents, layout: Layout, options: Options) => void;
  /** Reads the container's size, and tells whether it changed. */
  measure: (isVertical: boolean) => boolean;
  release: () => void;
}

const LOW = 150;

export function createFrame(container: HTMLElement, anchorName?: string): Frame {
  const markContainer = createMarker();
  const markCells = createMarker();
  let marks: Marks = { [ROW]: '', [HOLDER]: '' };
  let isShown = false;
  let isContained = true;

  function mark(changes?: Marks): void {
    markContainer([[container, (marks = { ...marks, ...changes })]]);
  }

  const frame: Frame = {
    box: { width: 1000, height: 0, isRtl: false, isPadded: false },
    isRendered: false,
    isLow: false,
    prepare(isHopeful) {
      adoptPageStyles(rootOf(container));
      for (const element of all(container, TRACES)) if (!element.parentElement?.closest(COPY)) scrub(element);
      if (!container.hasAttribute(HOLDER) && container.querySelector(`:nth-child(${LONG_LIST})`))
        discardBoxes(container);
      mark();
      probe(container);
      if (isHopeful) return;
      markProbedAsHolder(container);
      probeAhead(container);
    },
    scan(search) {
      if (!search.unchanged) isShown = !isHidden(container);
      return findItems(container, search);
    },
    arrange({ items, wrappers, asides, asidesBefore }, { extraRows = '', itemWidth, course }, options) {
      markCells([
        ...wrappers.map((wrapper) => [wrapper, { [HOLDER]: 'wrapper' }] as const),
        ...asides.map((aside) => [aside, { [CELL]: 'aside' }] as const),
      ]);
      const { scrollable, vertical, dots } = options;
      const canMove = scrollable && (course.isRing || course.lastPosition > 0);
      const least = items.length || options.load ? leastHeight(options) : 0;
      mark({
        [ROW]: words(
          isShown && 'shown',
          isContained && 'contained',
          showsPartialItems(options) && 'cut',
          canMove && options.draggable && (vertical ? 'swipe-down' : 'swipe-across'),
          scrollable && dots && !vertical && 'dots',
        ),
        '--freighter-rows': words(
          'auto '.repeat(asidesBefore) + `[freighter-view] minmax(${least}px,1fr)`,
          extraRows,
          '[freighter-end]',
        ),
        '--freighter-width': itemWidth,
        '--freighter-shape': itemShape(options)[1],
        '--freighter-anchor': anchorName,
        // With no control to focus, the keys still need a way in.
        tabindex: canMove && !options.buttons && !dots && !options.marquee && '0',
        ...describeCarousel(container, options),
      });
    },
    measure(isVertical) {
      const { gridTemplateColumns, direction } = getComputedStyle(container);
      // The resolved column is the content width, with its fractions and without an ancestor's scale.
      const width = parseFloat(gridTemplateColumns);
      const height = (isVertical && parseFloat(getComputedStyle(container, '::before').height)) || 0;
      const before = JSON.stringify([frame, isContained]);
      // A parent that shrinks to fit has no width to fill, so the items must give it one.
      if (width === 0) isContained = false;
      frame.isRendered = width > 0;
      frame.isLow = container.clientHeight < LOW;
      if (frame.isRendered) {
        const spare = isVertical ? container.clientHeight - height : container.clientWidth - width;
        frame.box = { width, height, isRtl: direction === 'rtl', isPadded: spare > 1 };
      }
      return before !== JSON.stringify([frame, isContained]);
    },
    release() {
      markCells();
      markContainer();
    },
  };
  return frame;
}
