import { scaleOf } from '../../dom/measure.js';
import { CELL } from '../../render/attributes.js';
import { PARKING_DISTANCE } from '../../render/keyframes.js';
import { ARROW_MARGIN } from '../../render/parts.js';
import { viewFrom } from '../../render/view-place.js';
import type { Carousel } from '../../runtime/carousel.js';
import { LEAST_HEIGHT_IN_ARROWS, hasContentIn } from '../shared/covered-content.js';
import { arrowReach } from './arrow-reach.js';

/** Whether an arrow over the row would cover words or a control, in any displayed item that came to lie under it. */
export function wouldArrowsCoverContent({
  row,
  contents: { rowElement },
  displayed,
  controls,
}: Carousel): boolean {
  const scale = scaleOf(rowElement);
  const view = viewFrom(rowElement, rowElement);
  const size = (arrowReach(controls.layer) - 2 * ARROW_MARGIN) * scale;
  if (!row.axis.y && view.height * scale < size * LEAST_HEIGHT_IN_ARROWS) return true;
  const arrowTop = rowElement.getBoundingClientRect().top + (view.top + view.height / 2) * scale - size / 2;
  const inset = (ARROW_MARGIN - row.track.behind) * scale;
  const gutters = (row.gutters ?? []).map((gutter) => gutter * scale);
  const [leftGutter = 0, rightGutter = 0] = row.axis.x < 0 ? gutters.reverse() : gutters;

  function zonesOver(item: HTMLElement, { left, right, top, bottom, width }: DOMRect): DOMRect[] {
    const middle = (left + right - size) / 2;
    if (row.axis.y)
      return [top + inset, bottom - inset - size].map((y) => new DOMRect(middle, y, size, size));
    // An item that waits to slide in is judged where it will end.
    const shift = new DOMMatrix(getComputedStyle(item).transform).f;
    const y = arrowTop + (shift - (item.matches(`[${CELL}~=parked]`) ? PARKING_DISTANCE : 0)) * scale;
    // Where slices show, any part of an item may come to rest under an arrow.
    if (row.showsSlices) return [new DOMRect(left, y, width, size)];
    const arrowLefts = [left + leftGutter + inset, right - rightGutter - inset - size];
    return arrowLefts.map((x) => new DOMRect(x, y, size, size));
  }
  return displayed.some((item) => {
    const rect = item.getBoundingClientRect();
    return hasContentIn(item, rect, zonesOver(item, rect));
  });
}
