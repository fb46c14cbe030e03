import { all, rootOf } from '../dom/elements.js';
import { COPY, type Marks, TRACES, createMarker, scrub } from '../dom/marks.js';
import { leastHeight } from '../layouts/choose.js';
import type { Box, Layout } from '../layouts/layout.js';
import { showsPartialItems } from '../layouts/peek.js';
import type { Options } from '../options/resolve.js';
import { adoptPageStyles } from '../styles/sheets.js';
import { describeCarousel } from './aria.js';
import { type Contents, findItems } from './items.js';
import { withoutHidden } from './probe.js';
import { CELL, ROW, words } from './state.js';

/** The container as a grid: everything but the items themselves. */
export interface Frame {
  /** As last measured. A hidden container keeps the size it had. */
  box: Box;
  isRendered: boolean;
  /** Hides what is not marked, so that reading a long list costs no style or layout. */
  prepare: () => void;
  scan: (selector: string) => Contents;
  arrange: (contents: Contents, layout: Layout, options: Options) => void;
  /** Reads the container's size, and tells whether it changed. */
  measure: (isVertical: boolean) => boolean;
  release: () => void;
}

export function createFrame(container: HTMLElement, anchorName: string): Frame {
  const markContainer = createMarker();
  const markCells = createMarker();
  let marks: Marks = { [ROW]: '' };
  let isShown = false;
  let isContained = true;

  function mark(changes?: Marks): void {
    markContainer([[container, (marks = { ...marks, ...changes })]]);
  }

  const frame: Frame = {
    box: { width: 1000, height: 0, isRtl: false, isPadded: false },
    isRendered: false,
    prepare() {
      adoptPageStyles(rootOf(container));
      mark();
      for (const element of all(container, TRACES)) if (!element.parentElement?.closest(COPY)) scrub(element);
    },
    scan(selector) {
      isShown = withoutHidden([container]).length > 0;
      const contents = findItems(container, selector);
      if (isShown && !marks[ROW]) mark({ [ROW]: 'shown contained' });
      markCells([
        ...contents.wrappers.map((wrapper) => [wrapper, { [CELL]: 'wrapper' }] as const),
        ...contents.asides.map((aside) => [aside, { [CELL]: 'aside' }] as const),
      ]);
      return contents;
    },
    arrange({ items, asidesBefore }, { extraRows = '', course }, options) {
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
