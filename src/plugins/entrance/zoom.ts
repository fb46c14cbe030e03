import type { Marks } from '../../dom/marks.js';
import type { Feature } from '../../runtime/plugin.js';
import { prefersReducedMotion } from '../../runtime/timing.js';
import { intervalOf, isAdvancing } from '../shared/playback.js';
import { type Growth, growthOf } from './growth.js';
import page from './zoom.css';

/** In ms. A short wait sees only the start of the growth, which so stays slow. */
const LEAST_DURATION = 8000;
/** A picture that stays in view after its turn shrinks back this many times as fast. */
const RETURN_RATE = -12;

interface Zoom extends Growth {
  animation: Animation;
}

/** While it plays, the current item's picture grows inside its frame. */
export const slowZoom: Feature = {
  precedence: 'last',
  styles: { page },
  isUsed: ({ entrance, autoScroll }) => entrance === 'zoom' && autoScroll,
  start(carousel, scope) {
    const mark = scope.createMarker();
    const zooms = new Map<HTMLElement, Zoom>();
    let lastCurrent: HTMLElement | undefined;

    function markRoles(...coming: Growth[]): void {
      const roles = [...zooms.values(), ...coming].flatMap((zoom) => [...zoom.roles]);
      mark(roles.map(([element, role]): [HTMLElement, Marks] => [element, { 'data-freighter-zoom': role }]));
    }

    function stop(item: HTMLElement): void {
      zooms.get(item)?.animation.cancel();
      if (zooms.delete(item)) markRoles();
    }
    scope.onEnd(() => [...zooms.keys()].forEach(stop));

    /** Begins afresh, or from where it was. The picture is judged as the page has it, without our animation. */
    function begin(item: HTMLElement): void {
      const currentTime = zooms.get(item)?.animation.currentTime ?? 0;
      stop(item);
      const growth = growthOf(item);
      if (!growth) return;
      // A pseudo-element must be there before it can be animated.
      markRoles(growth);
      const { picture, keyframes, pseudoElement, composite } = growth;
      const duration = Math.max(
        LEAST_DURATION,
        intervalOf(carousel) + 2 * carousel.options.transitionDuration,
      );
      const animation = picture.animate(keyframes, { duration, pseudoElement, composite, fill: 'forwards' });
      animation.currentTime = currentTime;
      zooms.set(item, { ...growth, animation });
    }

    function letGo(item: HTMLElement, animation: Animation): void {
      const staysInSight = carousel.placed.some(({ element }) => element === item);
      if (!staysInSight || prefersReducedMotion().matches) return stop(item);
      animation.playbackRate = RETURN_RATE;
      animation.onfinish = (): void => stop(item);
      if (Number(animation.currentTime) > 0) animation.play();
      else stop(item);
    }

    function follow(mayHaveChanged?: boolean): void {
      const current = carousel.items[carousel.position];
      const grows = isAdvancing(carousel) && !prefersReducedMotion().matches;
      const isNew = current !== lastCurrent;
      if (current && (zooms.has(current) ? mayHaveChanged || isNew : grows)) begin(current);
      lastCurrent = current;
      for (const [item, { animation }] of zooms) {
        if (item !== current && !carousel.isMoving) letGo(item, animation);
        else if (!grows && animation.playbackRate > 0) animation.pause();
        // Playing one that has reached its end would rewind it.
        else if (animation.playState === 'paused' && animation.effect?.getComputedTiming().progress !== 1)
          animation.play();
      }
    }

    // A picture may have no size until it has loaded.
    scope.listen(
      carousel.container,
      'load',
      ({ target }) => {
        if (lastCurrent?.contains(target as Node)) follow(true);
      },
      { capture: true },
    );
    return { onChange: ({ size, items }) => follow(size || items) };
  },
};
