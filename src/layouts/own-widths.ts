import { modulo } from '../core/numbers.js';
import { type Track, fitting, pitchAt } from '../core/track.js';
import type { Options } from '../options/resolve.js';
import { type Box, type Row, acrossAxis, cssLength } from './layout.js';
import { peekReserve } from './peek.js';

/** Stands in for an item with no width yet, such as a picture that has not loaded. */
const UNKNOWN_WIDTH = 100;

/** Items that keep their own widths. Each is measured only when its width is first needed. */
export function ownWidthsRow(
  options: Options,
  box: Box,
  total: number,
  widthOf: (index: number) => number,
): Row {
  const reserve = peekReserve(options, box.width);
  const room = box.width - 2 * reserve;
  const widths = new Map<number, number>();
  const track: Track = {
    lengthAt(slot) {
      const index = modulo(slot, total);
      if (!widths.has(index)) widths.set(index, (total && widthOf(index)) || UNKNOWN_WIDTH);
      return widths.get(index) as number;
    },
    spacing: options.itemSpacing,
    behind: reserve,
    ahead: room + reserve,
  };
  const [onLastPage, spare] = fitting(track, -1, -1, room);
  return {
    track,
    axis: acrossAxis(box),
    onLastPage: onLastPage === total && spare >= 1 ? total + 1 : onLastPage,
    visibleAt: (position) => fitting(track, position, 1, room)[0],
    endShortfall: onLastPage < total ? spare / pitchAt(track, -1 - onLastPage) : 0,
    lead: reserve,
    offsetOf: (pixels) => cssLength(0, pixels + reserve),
    cell: 'own',
  };
}
