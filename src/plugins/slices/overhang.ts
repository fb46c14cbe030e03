import { ancestorsOf, windowOf } from '../../dom/elements.js';
import { scaleOf } from '../../dom/measure.js';
import { ROW, mergeMarks } from '../../render/attributes.js';
import type { Shape } from '../../render/row.js';
import type { Feature } from '../../runtime/plugin.js';
import { isFirefox, parkingLate } from '../shared/parking.js';

const OVERHANGING = 'overhanging';

/** Lets items hang out of the row, as far as the window or an ancestor shows them. */
export const overhanging = (shape: Shape): Shape => ({
  ...shape,
  plan: parkingLate(shape.plan),
  rowMarks: mergeMarks(shape.rowMarks, { [ROW]: OVERHANGING }),
  showsSlices: true,
  isClipped: false,
  clipsItems: false,
  isFluid: false,
});

/** The px between the row and the one side of the page, or of a scrolling box, that could be scrolled to. */
function roomBeside(rowElement: HTMLElement): number {
  const { body, documentElement: root } = rowElement.ownerDocument;
  const scroller = ancestorsOf(rowElement).find(
    (each) => each !== body && each !== root && /auto|scroll/.test(getComputedStyle(each).overflowX),
  );
  const start = scroller ? scroller.getBoundingClientRect().left + scroller.clientLeft : 0;
  const { left, right } = rowElement.getBoundingClientRect();
  const isRtl = getComputedStyle(scroller ?? body).direction === 'rtl';
  const room = isRtl ? left - start : start + (scroller ?? root).clientWidth - right;
  return Math.max(0, Math.floor(room / (scaleOf(rowElement) || 1)));
}

/** Once an item is transformed, Firefox scrolls to it in spite of the containment. So there the row is cut at the page's edge too. */
export const overhangLimit: Feature = {
  isUsed: ({ bleed, effect }) => (bleed || effect !== 'none') && isFirefox(),
  start(carousel, scope) {
    const mark = scope.createMarker();
    let room: number | undefined;

    function measure(): void {
      const isOverhanging = carousel.row.rowMarks[ROW]?.includes(OVERHANGING);
      room = isOverhanging ? roomBeside(carousel.contents.rowElement) : undefined;
    }
    function write(): void {
      mark(
        room === undefined ? [] : [[carousel.contents.rowElement, { '--freighter-overhang': `${room}px` }]],
      );
    }
    function follow(): void {
      measure();
      write();
    }

    // The row may have moved sideways with no change in its size.
    scope.listen(windowOf(carousel.container), 'resize', follow);
    return { measure, onChange: ({ motion }) => (motion ? follow() : write()) };
  },
};
