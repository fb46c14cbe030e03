import { when } from '../../dom/elements.js';
import type { Timing } from '../../model/motion.js';
import { PLACE_TOLERANCE, clamp, modulo } from '../../model/numbers.js';
import { placeAfter } from '../../model/track.js';
import { ROW } from '../../render/attributes.js';
import { addPart } from '../../render/parts.js';
import type { Carousel, Feature, Plugin } from '../../runtime/plugin.js';
import { followThumb } from './scrollbar-drag.js';
import page from './scrollbar-room.css';
import controls from './scrollbar.css';

const hasTravel = ({ row }: Carousel): boolean => row.course.lastPosition > 0;

/** How far along the list a place is, from 0 to 1. Over the join of a ring it runs back. */
function progressAt({ row, slot }: Carousel, place: number): number {
  const { course, endShortfall, placeFor } = row;
  const { total, isRing, lastPosition, method } = course;
  // Judged by the current slot, since asking for the ends would measure items that are not displayed.
  const passed = place - (placeFor ? placeFor(slot) - slot : 0);
  const travel = lastPosition - (method === 'wrap-simple' ? 0 : endShortfall);
  const inLap = isRing ? modulo(passed + PLACE_TOLERANCE, total) : clamp(passed, 0, travel);
  return inLap > travel ? (total - inLap) / (total - travel) : inLap / travel || 0;
}

/** How much of the list is in view. Some room is always left for the thumb to move in. */
function shareInView({ row: { track, course }, view: [first] }: Carousel): number {
  const span = placeAfter(track, first, track.ahead - track.behind + track.spacing) - first;
  return span / Math.max(course.total, span + 0.5);
}

function translationAt(carousel: Carousel, place: number): string {
  const { x, y } = carousel.row.axis;
  const progress = progressAt(carousel, place);
  return `calc((100cqw - 100%)*${x * progress}) calc((100cqh - 100%)*${y * progress})`;
}

/** A bar under the row, or beside a vertical one, that shows the place and the share in view. */
const feature: Feature = {
  precedence: 'late',
  styles: { page, controls },
  isUsed: (options) => options.scrollbar,
  start(carousel, scope) {
    // First, so that its styles can reach the other controls.
    const bar = carousel.controls.add('div', 'scrollbar', 'first');
    const thumb = addPart(bar, 'div', 'scrollbar-thumb');
    followThumb(carousel, scope, bar, thumb);

    let animation: Animation | undefined;
    let timing: Timing | undefined;
    let frame = 0;
    scope.onEnd(() => {
      cancelAnimationFrame(frame);
      bar.remove();
    });

    function placeThumb(): void {
      const { motion } = carousel;
      const isSameMove = 'timing' in motion && motion.timing === timing;
      const elapsed = isSameMove ? animation?.currentTime : 0;
      animation?.cancel();
      cancelAnimationFrame(frame);
      thumb.style.translate = translationAt(carousel, 'to' in motion ? motion.to : motion.place);
      // Nobody is told when a held view moves.
      if (motion.kind === 'held') frame = requestAnimationFrame(placeThumb);
      if (motion.kind !== 'sliding') return;
      timing = motion.timing;
      const translate = [translationAt(carousel, motion.from), thumb.style.translate];
      animation = thumb.animate({ translate }, { ...timing, fill: 'backwards' });
      if (elapsed) animation.currentTime = elapsed;
    }

    return {
      rowMarks: () => ({ [ROW]: when(hasTravel(carousel) && !carousel.row.axis.y, 'scrollbar') }),
      onChange({ view, motion }) {
        if (!view && !motion) return;
        bar.toggleAttribute('hidden', !hasTravel(carousel));
        bar.toggleAttribute('inert', !carousel.options.scrollable);
        thumb.style.inlineSize = `${shareInView(carousel) * 100}%`;
        placeThumb();
      },
    };
  },
};

export const scrollbar: Plugin = { name: 'scrollbar', features: [feature] };
