import { swallow } from '../../dom/events.js';
import { clamp } from '../../model/numbers.js';
import { LONGEST_PASSAGE, pitchAt, placeAfter } from '../../model/track.js';
import { stoppingPlace } from '../../render/row.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { INSTANT, prefersReducedMotion } from '../../runtime/timing.js';
import { type Release, drag, followPulls, swipeMarks } from '../input/index.js';

/** It dies away like friction, and sets off at `LAUNCH` times its mean speed. */
const COASTING = 'cubic-bezier(.25,1,.5,1)';
const LAUNCH = 4;
/** In ms: the coast after a release at 1 px a millisecond, the longest one, and the shortest. */
const USUAL_COAST = 900;
const LONGEST_COAST = 2000;
const SHORTEST_COAST = 300;
/** In px a millisecond. A slower pointer was being put down, not thrown. */
const LEAST_SPEED = 0.1;
/** A coast with fewer px than this to go looks as if it had ended. */
const CREEP = 12;

/** Carries on at the speed of the release, and slows to a halt, at an end at the latest. */
function coast(carousel: Carousel, { speed, travel, isCancelled }: Release): void {
  const { row } = carousel;
  const from = carousel.movement.place();
  const isCalm = prefersReducedMotion().matches;
  const isThrown = !isCalm && !isCancelled && Math.abs(speed) >= LEAST_SPEED;
  const time = isThrown ? Math.min(USUAL_COAST * Math.sqrt(Math.abs(speed)), LONGEST_COAST) : 0;
  const aim = time ? placeAfter(row.track, from, (speed * time) / LAUNCH) : from;
  // A longer move would leave items out, and so lose the speed of the throw.
  const reach = clamp(aim - from, -LONGEST_PASSAGE, LONGEST_PASSAGE);
  const to = stoppingPlace(row, from + reach, reach || travel);
  const share = time && (to - from) / (aim - from);
  const duration = Math.max(SHORTEST_COAST, time * Math.min(share, 1));
  carousel.movement.glideTo(to, 'release', isCalm || to === from ? INSTANT : { duration, easing: COASTING });
}

function isCoasting(carousel: Carousel): boolean {
  const { motion, row, slot } = carousel;
  if (motion.kind !== 'sliding' || motion.timing.easing !== COASTING) return false;
  return Math.abs(motion.to - carousel.movement.place()) * pitchAt(row.track, slot) > CREEP;
}

/** A swipe or a mouse drag with momentum, which ends anywhere. */
export const freeDrag: Feature = {
  styles: drag.styles,
  isUsed: ({ freeScroll, scrollable, draggable }) => freeScroll && scrollable && draggable,
  start(carousel, scope) {
    const { container } = carousel;
    /** As in any scroller, a tap that stops it is no click. */
    let isBraking = false;
    scope.listen(container, 'pointerdown', () => (isBraking = isCoasting(carousel)), { capture: true });
    followPulls(carousel, scope, (release) => coast(carousel, release));

    function swallowAfterBraking(click: MouseEvent): void {
      const isOnControl = click.composedPath().includes(carousel.controls.layer);
      if (isBraking && click.detail && !isOnControl) swallow(click);
    }
    scope.listen(container, 'click', swallowAfterBraking, { capture: true });
    return { rowMarks: () => swipeMarks(carousel) };
  },
};
