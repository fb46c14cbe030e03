import { when } from '../../dom/elements.js';
import { clamp } from '../../model/numbers.js';
import { ROW } from '../../render/attributes.js';
import type { Carousel, Feature, Plugin } from '../../runtime/plugin.js';
import page from './dots-room.css';
import controls from './dots.css';
import { hasDotsBelow } from './manifest.js';
import { drawDots } from './pagination.js';

/** In px. Twelve of these fit the narrowest phone. */
const DOT_PITCH = 24;
const MOST_DOTS = 12;
const LEAST_DOTS = 3;
/** In px, as in vertical-controls.css. */
const DOTS_MARGIN = 4;

/** In px: two arrows, and Pause at one end with as much at the other. */
const OTHERS_IN_STRIP = 172;

/** In px: an arrow or Pause at each end. */
const OTHERS_OVER_ROW = 112;

function roomForDots({ row: { axis, track }, box, controls, options }: Carousel): number {
  const viewLength = track.behind + track.ahead;
  if (!axis.y && options.dotsPlace === 'over') return viewLength - OTHERS_OVER_ROW;
  if (controls.isBelow) return (axis.y ? box.width : viewLength) - OTHERS_IN_STRIP;
  if (!axis.y) return box.width;
  // Down a narrow view they share one column with the other controls.
  return box.width < OTHERS_IN_STRIP ? viewLength - OTHERS_IN_STRIP : viewLength - 2 * DOTS_MARGIN;
}

/** A dot for each page, under the row or along a vertical one. */
const feature: Feature = {
  styles: { page, controls },
  isUsed: (options) => options.dots && options.scrollable,
  start(carousel, scope) {
    const holder = carousel.controls.add('div', 'dots', 'late');
    scope.onEnd(() => holder.remove());
    return {
      rowMarks: () => ({ [ROW]: when(hasDotsBelow(carousel.options), 'dots') }),
      onChange({ view, size, options }) {
        if (!view && !size && !options) return;
        const room = roomForDots(carousel);
        drawDots(carousel, holder, clamp(Math.floor(room / DOT_PITCH), LEAST_DOTS, MOST_DOTS), room);
        holder.toggleAttribute('hidden', !holder.firstChild);
      },
    };
  },
};

export const dots: Plugin = { name: 'dots', features: [feature] };

export { feature as dotsFeature, drawDots };
export { hasDotsBelow };
export { drawButtons, looks } from './pagination.js';
