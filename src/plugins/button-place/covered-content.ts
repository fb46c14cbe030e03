import { scaleOf } from '../../dom/measure.js';
import { CELL } from '../../render/attributes.js';
import { PARKING_DISTANCE } from '../../render/keyframes.js';
import { ARROW_MARGIN } from '../../render/parts.js';
import { viewFrom } from '../../render/view-place.js';
import type { Carousel } from '../../runtime/plugin.js';
import { LEAST_HEIGHT_IN_ARROWS, hasContentIn } from '../shared/covered-content.js';
import { arrowReach } from './arrow-reach.js';

/** In px, as in pause-button.css. */
const PAUSE_SIZE = 30;

/**
 * Whether the arrows over the row, or Pause in its corner, would cover words or a control
 * in any displayed item that came to lie under them.
 */
export function wouldCoverContent(
  { row, contents: { rowElement }, displayed, controls }: Carousel,
  control: 'arrows' | 'pause',
): boolean {
  const isPause = control === 'pause';
  const scale = scaleOf(rowElement);
  const view = viewFrom(rowElement, rowElement);
  const ownSize = isPause ? PAUSE_SIZE : arrowReach(controls.layer) - 2 * ARROW_MARGIN;
  if (!isPause && !row.axis.y && view.height < ownSize * LEAST_HEIGHT_IN_ARROWS) return true;
  const size = ownSize * scale;
  const topInView = isPause ? view.height - ownSize - ARROW_MARGIN : (view.height - ownSize) / 2;
  const controlTop = rowElement.getBoundingClientRect().top + (view.top + topInView) * scale;
  const inset = (ARROW_MARGIN - row.track.behind) * scale;
  const gutters = (row.gutters ?? []).map((gutter) => gutter * scale);
  const [leftGutter = 0, rightGutter = 0] = row.axis.x < 0 ? gutters.reverse() : gutters;

  function zonesOver(item: HTMLElement, { left, right, top, bottom, width }: DOMRect): DOMRect[] {
    const middle = (left + right - size) / 2;
    if (row.axis.y)
      return [top + inset, bottom - inset - size].map((y) => new DOMRect(middle, y, size, size));
    // An item that waits to slide in is judged where it will end.
    const shift = new DOMMatrix(getComputedStyle(item).transform).f;
    const y = controlTop + (shift - (item.matches(`[${CELL}~=parked]`) ? PARKING_DISTANCE : 0)) * scale;
    // Where slices show, any part of an item may come to rest under a control.
    if (row.showsSlices) return [new DOMRect(left, y, width, size)];
    const lefts = [left + leftGutter + inset, right - rightGutter - inset - size];
    const atEnd = row.axis.x < 0 ? lefts.slice(0, 1) : lefts.slice(1);
    return (isPause ? atEnd : lefts).map((x) => new DOMRect(x, y, size, size));
  }
  return displayed.some((item) => {
    const rect = item.getBoundingClientRect();
    return hasContentIn(item, rect, zonesOver(item, rect));
  });
}
