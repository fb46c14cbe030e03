import { all, rootOf } from '../../dom/elements.js';
import { lookUp } from '../../dom/look-up.js';
import { warn } from '../../dom/warn.js';
import type { Carousel, Cause, Feature, Plugin } from '../../runtime/plugin.js';
import { carousels } from '../../runtime/registry.js';
import { itemOf } from '../shared/gestures.js';
import { PRESSABLE, pressableItems } from '../shared/pressable-items.js';
import { reveal } from '../shared/reveal.js';

/** Looked up each time, since either carousel may come first or be replaced. */
function namedBy({ container, options }: Carousel): Carousel | undefined {
  return options.thumbnailsFor ? carousels.get(lookUp(container, options.thumbnailsFor)) : undefined;
}

/** Makes an item current, by the shorter way round a belt. */
function bringToMiddle(carousel: Carousel, index: number, cause: Cause): void {
  const { method, total } = carousel.row.course;
  const ahead = index - carousel.position;
  if (method === 'wrap-simple') carousel.movement.stepBy(ahead - total * Math.round(ahead / total), cause);
  else carousel.movement.goTo(index, cause);
}

/** Its items select, and follow, another carousel's. */
const feature: Feature = {
  isUsed: (options) => options.thumbnailsFor !== '',
  start(carousel, scope) {
    const { container } = carousel;
    const mark = scope.createMarker();
    let followed: HTMLElement | undefined;
    let hasFoundMain = false;

    function warnThatIt(problem: string): undefined {
      const asked = `data-thumbnails-for="${carousel.options.thumbnailsFor}"`;
      warn(container, `${asked} ${problem}. Using it as an ordinary carousel.`);
    }

    function mainCarousel(): Carousel | undefined {
      const main = namedBy(carousel);
      if (!main) return hasFoundMain || !carousel.isReady ? undefined : warnThatIt('names no carousel');
      hasFoundMain = true;
      // Of two that name each other, the first stays the main one.
      if (namedBy(main) === carousel && main.id >= carousel.id)
        return warnThatIt('names a carousel that names this one');
      return main.isReady ? main : undefined;
    }

    function follow(): void {
      const index = mainCarousel()?.position ?? -1;
      const current = carousel.items[index];
      // A screen reader meets a linked thumbnail at its link.
      const marked = current ? [current, ...all(current, 'a[href],button')] : [];
      mark(marked.map((element) => [element, { 'aria-current': 'true' }]));
      if (current === followed) return;
      const cause = followed ? 'automatic' : 'jump';
      followed = current;
      if (!current) return;
      if (carousel.options.center) bringToMiddle(carousel, index, cause);
      else if (!carousel.shown.includes(current)) reveal(carousel, index, cause);
    }

    for (const type of ['freighter:init', 'freighter:change', 'freighter:destroy'] as const)
      scope.listen(rootOf(container), type, follow);
    scope.listen(container, 'click', (event) => {
      const item = itemOf(carousel, event);
      const main = mainCarousel();
      if (!item || !main) return;
      event.preventDefault();
      main.movement.goTo(carousel.items.indexOf(item), 'visitor');
    });

    return {
      onChange({ options, items, page }) {
        if (options || items || page) follow();
      },
    };
  },
};

const tabStops = pressableItems(feature.isUsed, (_, item) => !item.querySelector(PRESSABLE));

export const thumbnails: Plugin = { name: 'thumbnails', features: [tabStops, feature] };
