import { rootOf } from '../../dom/elements.js';
import { pathInside } from '../../dom/events.js';
import type { Carousel } from '../../engine/carousel.js';
import type { Feature } from '../../engine/feature.js';
import { itemOf } from '../../kit/gestures.js';
import { hold } from '../../kit/playback.js';
import { isUsable } from '../../kit/visibility.js';
import controls from './controls.css';
import page from './dialog.css';
import { type Gallery, openGallery } from './gallery.js';
import { isPictureLink } from './picture.js';

const HAS_OWN_JOB =
  'a[href],button,input,select,textarea,label,summary,video,audio,[role=button],[contenteditable]';

/** Where Enter would open an item: on the link to its picture, or else on the item itself. */
const openerOf = (item: HTMLElement): HTMLElement =>
  [...item.querySelectorAll('a')].find(isPictureLink) ?? item;

function open(carousel: Carousel, first: HTMLElement, onClose: () => void): Gallery | undefined {
  const { container, options } = carousel;
  const opener = first.matches(':focus-within') ? (rootOf(container).activeElement as HTMLElement) : first;

  function returnTo(item: HTMLElement): void {
    const index = carousel.items.indexOf(item);
    if (index >= 0 && !carousel.shown.includes(item)) carousel.reveal(index, 'jump');
    const target = item === first ? opener : openerOf(item);
    // Another item may lie outside the window, as in a tall carousel.
    (isUsable(target) ? target : carousel.shown[0])?.focus({ preventScroll: item === first });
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
export const lightbox: Feature = {
  name: 'the lightbox',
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
