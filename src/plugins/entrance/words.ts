import { clamp, modulo, range } from '../../model/numbers.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { prefersReducedMotion } from '../../runtime/timing.js';
import { hasOwnText, wordsIn } from './find-words.js';

/** In px. */
const RISE = 28;
/** In ms. However many lines an item has, the last sets off no later than `LONGEST_STAGGER` after the first. */
const DURATION = 700;
const STAGGER = 110;
const LONGEST_STAGGER = 440;
/** The words set off when this share of the move has passed. */
const SHARE_OF_MOVE = 0.4;
const EASING = 'cubic-bezier(0.2, 0.7, 0.3, 1)';

/** Each animation names only where it starts, so it ends on whatever the page's own styles say. */
function bringIn({ options, motion }: Carousel, item: HTMLElement, wasInSight: boolean): Animation[] {
  const { duration, delay = 0 } = motion.kind === 'sliding' ? motion.timing : { duration: 0 };
  const start = delay + duration * SHARE_OF_MOVE;
  const words = wordsIn(item);
  const stagger = Math.min(STAGGER, LONGEST_STAGGER / words.length);
  const { bottom } = item.getBoundingClientRect();
  const entrances = words.map((element): [Element, Keyframe] => {
    // A caption at the foot of its item must not hang out of it, and the page's own shift is not ours to replace.
    const rise = clamp(bottom - element.getBoundingClientRect().bottom, 0, RISE);
    const rises = options.entrance === 'rise' && getComputedStyle(element).translate === 'none';
    return [element, rises ? { opacity: 0, translate: `0 ${rise}px` } : { opacity: 0 }];
  });
  if (hasOwnText(item)) entrances.unshift([item, { color: 'transparent' }]);

  return entrances.flatMap(([element, hidden], order) => {
    const wait = start + order * stagger;
    const timing: KeyframeAnimationOptions = { delay: wait, duration: DURATION, easing: EASING };
    const comingIn = element.animate([{ ...hidden, offset: 0 }], {
      ...timing,
      fill: wasInSight ? 'none' : 'backwards',
    });
    // Words that showed on a slice of the item fade away first, rather than blink.
    return wasInSight ? [comingIn, element.animate([hidden], { duration: wait, easing: EASING })] : comingIn;
  });
}

/** The items that a drag either way may pull into sight. */
function itemsInReach({ items, view: [first, end], row: { course, itemsPerSlot } }: Carousel): HTMLElement[] {
  const reach = end - first + 1;
  return range(first - reach, end + reach)
    .map((slot) => (course.isRing ? modulo(slot, course.total) : slot))
    .flatMap((slot) => (slot < 0 ? [] : items.slice(slot * itemsPerSlot, (slot + 1) * itemsPerSlot)));
}

/** An arriving item's heading, words and buttons come in, one after another. */
export const wordsComeIn: Feature = {
  isUsed: ({ entrance }) => entrance === 'rise' || entrance === 'fade',
  start(carousel, scope) {
    const entering = new Map<HTMLElement, Animation[]>();
    /** Items whose words stay away until the drag ends. */
    const heldBack = new Set<HTMLElement>();
    /** As they were before the present move or drag. */
    let shown: readonly HTMLElement[] = [];
    let inSight: readonly HTMLElement[] = [];

    function stop(item: HTMLElement): void {
      for (const animation of entering.get(item) ?? []) animation.cancel();
      entering.delete(item);
    }
    scope.onEnd(() => [...entering.keys()].forEach(stop));

    function enter(item: HTMLElement): Animation[] {
      stop(item);
      const animations = bringIn(carousel, item, inSight.includes(item));
      entering.set(item, animations);
      return animations;
    }

    function holdBack(): void {
      for (const item of itemsInReach(carousel)) {
        if (inSight.includes(item) || heldBack.has(item)) continue;
        heldBack.add(item);
        for (const animation of enter(item)) animation.pause();
      }
    }

    /** A row that rests anywhere has no moment of arrival for what already shows. */
    const arrives = (item: HTMLElement): boolean =>
      !(carousel.row.restsAnywhere ? inSight : shown).includes(item);

    return {
      onMove(cause) {
        if (cause === 'jump' || prefersReducedMotion().matches) return;
        for (const item of carousel.shown.filter(arrives)) {
          heldBack.delete(item);
          enter(item);
        }
      },
      onChange({ view, motion }) {
        if (!view && !motion) return;
        if (carousel.motion.kind === 'held') {
          if (!prefersReducedMotion().matches && !carousel.row.restsAnywhere) holdBack();
          return;
        }
        for (const item of heldBack) for (const animation of entering.get(item) ?? []) animation.play();
        heldBack.clear();
        shown = carousel.shown;
        inSight = carousel.placed.map(({ element }) => element);
        if (!carousel.isMoving) for (const item of entering.keys()) if (!inSight.includes(item)) stop(item);
      },
    };
  },
};
