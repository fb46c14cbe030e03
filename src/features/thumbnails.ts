import { modulo } from '../core/numbers.js';
import { listen, lookUp, onAbort, rootOf } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import type { Carousel, Feature } from '../engine/carousel.js';
import { carousels } from '../engine/registry.js';
import { itemOf, markerOf, whileUsed } from './toolkit.js';

/** Looked up each time, since either carousel may come first or be replaced. */
function namedBy({ container, options }: Carousel): Carousel | undefined {
  return options?.thumbnailsFor ? carousels.get(lookUp(container, options.thumbnailsFor)) : undefined;
}

export const thumbnails: Feature = (carousel) => {
  const { container } = carousel;
  const mark = markerOf(carousel);
  let followed: HTMLElement | undefined;
  let hasFoundMain = false;

  function mainCarousel(): Carousel | undefined {
    const main = namedBy(carousel);
    const problem = !main
      ? !hasFoundMain && carousel.isReady && 'names no carousel'
      : // Of two that name each other, the first stays the main one.
        namedBy(main) === carousel && main.id >= carousel.id && 'names a carousel that names this one';
    if (problem)
      warn(
        container,
        `data-thumbnails-for="${carousel.options.thumbnailsFor}" ${problem}. Using it as an ordinary carousel.`,
      );
    hasFoundMain ||= Boolean(main);
    return !problem && main?.isReady ? main : undefined;
  }

  function follow(): void {
    if (!carousel.options.thumbnailsFor) return;
    const index = mainCarousel()?.position ?? -1;
    const current = carousel.items[index];
    mark(current && [[current, { 'aria-current': 'true' }]]);
    if (current === followed) return;
    const cause = followed ? 'automatic' : 'jump';
    followed = current;
    if (!current || carousel.stage.shown.includes(current)) return;

    // Move no further than it takes to show it.
    const {
      position,
      detail: { visible, total },
    } = carousel;
    const [onward, back] = [index - visible + 1 - position, index - position];
    if (carousel.layout.course.method !== 'wrap-simple')
      carousel.goTo(position + (back < 0 ? back : onward), cause);
    else
      carousel.slide(
        modulo(onward, total) <= modulo(-back, total) ? modulo(onward, total) : -modulo(-back, total),
        cause,
      );
  }

  whileUsed(
    carousel,
    (options) => options.thumbnailsFor,
    (signal) => {
      for (const name of ['init', 'change', 'destroy'])
        rootOf(container).addEventListener(`freighter:${name}`, follow, { signal });
      listen(
        container,
        'click',
        (event) => {
          const item = itemOf(carousel, event);
          const main = mainCarousel();
          if (!item || !main) return;
          event.preventDefault();
          main.goTo(carousel.items.indexOf(item), 'visitor');
        },
        signal,
      );
      onAbort(signal, () => mark());
    },
  );
  carousel.on('update', follow);
};
