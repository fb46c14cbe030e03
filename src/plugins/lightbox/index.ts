import { allFrom } from '../../dom/elements.js';
import { onAbort } from '../../dom/events.js';
import type { Marks } from '../../dom/marks.js';
import type { Carousel, Feature, Plugin } from '../../runtime/plugin.js';
import { textOf, titleOf } from '../shared/names.js';
import { hold } from '../shared/playback.js';
import { pressableItems } from '../shared/pressable-items.js';
import { FULL, thumbnailsIn } from './choose-picture.js';
import { contentOf } from './content.js';
import controls from './controls.css';
import page from './dialog.css';
import { type Gallery, openGallery } from './gallery.js';
import { LINK, enlargeControlsIn } from './links.js';
import { followOpeningClicks } from './opening-click.js';
import { returnFocusOnClose } from './return-focus.js';
import { ignoreSecondPress } from './second-press.js';

/** Kept outside the feature, since an open one outlasts a breakpoint that switches the carousel off. */
const galleries = new WeakMap<Carousel, Gallery>();

function open(carousel: Carousel, item: HTMLElement, click: MouseEvent): boolean {
  if (!contentOf(carousel).isIn(item)) return false;
  const { container } = carousel;
  galleries.get(carousel)?.close();
  const focused = item.matches(':focus') ? item : item.querySelector<HTMLElement>(':focus');
  const gallery = openGallery(carousel, item, click.target as Element);
  const { signal, close } = gallery;
  galleries.set(carousel, gallery);
  hold(carousel, 'dialog', true);
  ignoreSecondPress(click);
  returnFocusOnClose(carousel, gallery, focused);
  container.addEventListener('freighter:destroy', ({ target }) => target === container && close(), {
    signal,
  });
  onAbort(signal, () => {
    galleries.delete(carousel);
    hold(carousel, 'dialog', false);
  });
  return true;
}

/** A link that is only a magnifier, or a cover over the picture, is the item's Tab stop and needs its name. */
const namesForLinks = (item: HTMLElement): [HTMLElement, Marks][] =>
  enlargeControlsIn(item)
    .filter((link) => link !== item && link.matches('a:not([title],[aria-labelledby])') && !textOf(link))
    .map((link) => [link, { 'aria-label': titleOf(item) || undefined }]);

/** Opens an item in a dialog, where the visitor can go on to the others. */
const feature: Feature = {
  // It leaves alone a click that another feature has used.
  precedence: 'late',
  styles: { page, controls },
  isUsed: (options) => options.lightbox,
  start(carousel, scope) {
    const mark = scope.createMarker();
    followOpeningClicks(carousel, scope, (item, click) => open(carousel, item, click));
    scope.onEnd(() => {
      // Turning a phone may switch the carousel off, and must not take the picture away.
      if (carousel.options.isOn) galleries.get(carousel)?.close();
    });
    return {
      onChange({ items, view, page: isReadAnew }) {
        if (items || view || isReadAnew) mark(carousel.shown.flatMap(namesForLinks));
        if (items) galleries.get(carousel)?.update();
      },
    };
  },
};

function needsTabStop(carousel: Carousel, item: HTMLElement): boolean {
  const content = contentOf(carousel);
  if (!content.isIn(item) || enlargeControlsIn(item).length) return false;
  const holders = thumbnailsIn(item).map((thumbnail) => thumbnail.closest('a[href],button'));
  if (allFrom(item, FULL).length) return !holders.some((holder) => holder?.matches(LINK));
  return holders.includes(null) || Boolean(content.templateOf(item));
}

const tabStops = pressableItems((options) => options.lightbox && !options.thumbnailsFor, needsTabStop);

export const lightbox: Plugin = { name: 'lightbox', features: [tabStops, feature] };
