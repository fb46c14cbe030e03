import { clamp } from '../../core/numbers.js';
import { when } from '../../dom/elements.js';
import type { Carousel } from '../../engine/carousel.js';
import type { Feature } from '../../engine/feature.js';
import { drawDots } from '../../kit/pagination.js';
import { ROW } from '../../view/attributes.js';
import { addPart } from '../../view/parts.js';
import page from './dots-room.css';
import controls from './dots.css';

/** In px. Twelve of these fit the narrowest phone. */
const DOT_PITCH = 24;
const MOST_DOTS = 12;
const LEAST_DOTS = 3;
/** In px, as in vertical-controls.css. */
const DOTS_MARGIN = 4;

/** In px: two arrows, and Pause at one end with as much at the other. */
const OTHERS_IN_STRIP = 172;

function roomForDots({ row: { axis, track }, box, controls }: Carousel): number {
  const viewLength = track.behind + track.ahead;
  if (controls.layer.classList.contains('below')) return (axis.y ? box.width : viewLength) - OTHERS_IN_STRIP;
  if (!axis.y) return box.width;
  // Down a narrow view they share one column with the other controls.
  return box.width < OTHERS_IN_STRIP ? viewLength - OTHERS_IN_STRIP : viewLength - 2 * DOTS_MARGIN;
}

/** A dot for each page, under the row or along a vertical one. */
export const dots: Feature = {
  name: 'the dots',
  styles: { page, controls },
  isUsed: (options) => options.dots && options.scrollable,
  start(carousel, scope) {
    const holder = addPart(carousel.controls.layer, 'div', 'dots');
    scope.onEnd(() => holder.remove());
    return {
      rowMarks: () => ({ [ROW]: when(!carousel.row.axis.y, 'dots') }),
      onChange({ view, size }) {
        if (!view && !size) return;
        const room = roomForDots(carousel);
        drawDots(carousel, holder, clamp(Math.floor(room / DOT_PITCH), LEAST_DOTS, MOST_DOTS));
        holder.toggleAttribute('hidden', !holder.firstChild);
      },
    };
  },
};
