import { all, rootOf } from '../../dom/elements.js';
import { pathInside } from '../../dom/events.js';
import type { Carousel } from '../../runtime/carousel.js';
import type { Feature } from '../../runtime/feature.js';
import type { Plugin } from '../../runtime/plugin.js';
import { itemOf } from '../shared/gestures.js';
import { hold } from '../shared/playback.js';
import { pressableItems } from '../shared/pressable-items.js';
import { DETAIL } from '../shared/templates/template.js';
import controls from './controls.css';
import page from './dialog.css';
import { type Gallery, openGallery } from './gallery.js';
import { isPictureLink, thumbnailOf } from './picture.js';

const HAS_OWN_JOB =
  'a[href],button,input,select,textarea,label,summary,video,audio,[role=button],[contenteditable]';

/** What may take the focus for an item, best first. The item itself is no Tab stop if a link in it is. */
const openersOf = (item: HTMLElement): HTMLElement[] => [
  ...all(item, 'a').filter(isPictureLink),
  item,
  ...all(item, HAS_OWN_JOB),
];

function open(carousel: Carousel, first: HTMLElement, onClose: () => void): Gallery | undefined {
  const { container, options } = carousel;
  const root = rootOf(container);
  const opener = first.matches(':focus-within') ? [root.activeElement as HTMLElement] : [];

  function returnTo(item: HTMLElement): void {
    const index = carousel.items.indexOf(item);
    if (index >= 0 && !carousel.shown.includes(item)) carousel.reveal(index, 'jump');
    for (const target of [
      ...(item === first ? opener : []),
      ...[item, ...carousel.shown].flatMap(openersOf),
    ]) {
      // Another item may lie outside the window, as in a tall carousel.
      target.focus({ preventScroll: item === first });
      if (root.activeElement === target) return;
    }
  }

  return openGallery(
    {
      container,
      items: () => carousel.items,
      options,
      wraps: options.wrappingMethod !== 'none',
      onClose(lastSeen) {
        returnTo(lastSeen);
        onClose();
      },
    },
    first,
  );
}

/** Opens an item in a dialog, where the visitor can go on to the others. */
const feature: Feature = {
  name: 'the lightbox',
  // It leaves alone a click that another feature has used.
  precedence: 'late',
  styles: { page, controls },
  isUsed: (options) => options.lightbox,
  start(carousel, scope) {
    let gallery: Gallery | undefined;
    function setGallery(opened?: Gallery): void {
      gallery = opened;
      hold(carousel, 'dialog', Boolean(opened));
    }

    scope.listen(carousel.container, 'click', (event) => {
      const item = itemOf(carousel, event);
      if (!item || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
      const path = pathInside(event);
      const hasOwnJob = (element: HTMLElement): boolean =>
        element.matches(element === item ? 'a[href],video,audio' : HAS_OWN_JOB) && !isPictureLink(element);
      if (path.slice(0, path.indexOf(item) + 1).some(hasOwnJob)) return;
      gallery?.close();
      setGallery(open(carousel, item, setGallery));
      if (gallery) event.preventDefault();
    });
    scope.onEnd(() => gallery?.close());
    return {
      onChange({ items }) {
        if (items) gallery?.update();
      },
    };
  },
};

function needsTabStop({ container }: Carousel, item: HTMLElement): boolean {
  const picture = thumbnailOf(item);
  const link = picture?.closest('a[href],button');
  if (picture && (!link || isPictureLink(link))) return !link;
  return Boolean(item.querySelector(DETAIL) ?? container.querySelector(`:scope>${DETAIL}`));
}

const tabStops = pressableItems((options) => options.lightbox && !options.thumbnailsFor, needsTabStop);

export const lightbox: Plugin = { name: 'lightbox', features: [tabStops, feature] };
