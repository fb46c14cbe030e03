import { all, rootOf, windowOf } from '../../dom/elements.js';
import { listen, onAbort } from '../../dom/events.js';
import { createMarker } from '../../dom/marks.js';
import type { Carousel } from '../../runtime/plugin.js';
import { reveal } from '../shared/reveal.js';
import type { Gallery } from './gallery.js';
import { enlargeControlsIn } from './links.js';
import { HAS_OWN_JOB } from './opening-click.js';

/** What may take the focus for an item, best first. The item itself is no Tab stop if a link in it is. */
const openersOf = (item: HTMLElement): HTMLElement[] => [
  ...enlargeControlsIn(item),
  item,
  ...all(item, HAS_OWN_JOB),
];

/** An item of a carousel that is off is no Tab stop. */
function focusOnce(item: HTMLElement): void {
  const mark = createMarker();
  mark([[item, { tabindex: '-1' }]]);
  item.focus();
  listen(item, 'blur', () => mark(), { once: true });
}

/** The last item seen comes into view and takes the focus. `opener` had it in the first item. */
export function returnFocusOnClose(carousel: Carousel, gallery: Gallery, opener: HTMLElement | null): void {
  const { signal, current, close } = gallery;
  const root = rootOf(carousel.container);
  const first = current();
  let hasFollowedLink = false;

  function followLink(): void {
    const target = root.querySelector(':target');
    hasFollowedLink = target !== null && !target.closest('dialog');
    if (hasFollowedLink) close();
  }
  // A link in a detail or a caption may lead to a place in the page behind.
  listen(windowOf(root), 'hashchange', followLink, { signal });

  function revealCurrent(): void {
    const index = carousel.items.indexOf(current());
    if (carousel.options.isOn && index >= 0 && !carousel.shown.includes(current()))
      reveal(carousel, index, 'jump');
  }
  // Whoever leaves by a Buy link comes back to that product, where the position is remembered.
  listen(windowOf(root), 'pagehide', revealCurrent, { signal });

  onAbort(signal, () => {
    const item = current();
    const { isOn } = carousel.options;
    if (hasFollowedLink) return;
    revealCurrent();
    for (const target of [
      ...(opener && item === first ? [opener] : []),
      ...[item, ...(isOn ? carousel.shown : [])].flatMap(openersOf),
    ]) {
      // Another item may lie outside the window, as in a tall carousel.
      target.focus({ preventScroll: isOn && item === first });
      if (root.activeElement === target) return;
    }
    if (!isOn && item.isConnected) focusOnce(item);
  });
}
