import { isInLoadedContent, loadedContent } from '../../content/loaded.js';
import { DETAIL, fillTemplate, recordsByItem } from '../../content/template.js';
import { allFrom, isElement, rootOf } from '../../dom/elements.js';
import { listen, onAbort, pathInside } from '../../dom/events.js';
import { claim } from '../../dom/marks.js';
import type { Carousel } from '../../engine/carousel.js';
import type { Feature } from '../../engine/feature.js';
import { itemOf } from '../../kit/gestures.js';
import { hold } from '../../kit/playback.js';
import { isUsable } from '../../kit/visibility.js';
import { addPart, createHost, missingProperties, setProperties } from '../../view/parts.js';
import controls from './controls.css';
import page from './dialog.css';

const HAS_OWN_JOB =
  'a[href],button,input,select,textarea,label,summary,video,audio,[role=button],[contenteditable]';

/** Galleries link each picture to its full-size file. */
const isPictureLink = (link?: Element | null): link is HTMLAnchorElement =>
  Boolean(link?.matches('a:not([download])')) &&
  /\.(jpe?g|png|gif|webp|avif|svg)$/i.test((link as HTMLAnchorElement).pathname);

function largePicture(item: HTMLElement): HTMLImageElement | undefined {
  const [small] = allFrom<HTMLImageElement>(item, 'img');
  if (!small) return undefined;
  const link = small.closest('a');
  const large = new Image();
  large.alt = small.alt;
  if (!isPictureLink(link)) large.srcset = small.srcset;
  large.src = isPictureLink(link) ? link.href : small.currentSrc || small.src;
  return large;
}

function detailOf({ container }: Carousel, item: HTMLElement): Node | undefined {
  const template =
    item.querySelector<HTMLTemplateElement>(DETAIL) ??
    container.querySelector<HTMLTemplateElement>(`:scope>${DETAIL}`);
  return template ? fillTemplate(container, template, recordsByItem.get(item)) : largePicture(item);
}

function open(carousel: Carousel, item: HTMLElement, detail: Node, signal: AbortSignal): void {
  const {
    container,
    options: { labels },
  } = carousel;
  const root = rootOf(container);
  const dialog = document.createElement('dialog');
  const [host, shadow] = createHost();
  const button = addPart(shadow, 'button', 'button close');
  const opener = item.matches(':focus-within') ? (root.activeElement as HTMLElement) : item;
  const showing = new AbortController();
  const close = (): void => showing.abort();

  claim(dialog, 'dialog');
  if (isInLoadedContent(item)) loadedContent.add(dialog);
  dialog.toggleAttribute('data-freighter-picture', isElement(detail));
  dialog.append(host, detail);
  dialog.ariaLabel =
    dialog.querySelector('h1,h2,h3,h4')?.textContent || dialog.querySelector('img')?.alt || labels.carousel;
  dialog.dir = getComputedStyle(container).direction;
  button.ariaLabel = labels.close;
  // In the page itself, where the page's CSS reaches the detail.
  ((root as Document).body ?? root).append(dialog);
  setProperties(host, missingProperties(dialog, container));

  button.onclick = dialog.onclose = close;
  // A press on the backdrop, and not one that began inside and slid out, as when selecting text.
  let isOnBackdrop = false;
  dialog.onpointerdown = ({ target, clientX, clientY }): void => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    isOnBackdrop =
      target === dialog && (clientX < left || clientX > right || clientY < top || clientY > bottom);
  };
  listen(dialog, 'click', () => isOnBackdrop && close());
  listen(signal, 'abort', close, { signal: showing.signal });
  onAbort(showing.signal, () => {
    dialog.close();
    dialog.remove();
    (isUsable(opener) ? opener : carousel.shown[0])?.focus({ preventScroll: true });
    hold(carousel, 'dialog', false);
  });
  hold(carousel, 'dialog', true);
  dialog.showModal();
  // Firefox does not look into a shadow root for the first control.
  button.focus();
}

/** Opens an item in a dialog. */
export const lightbox: Feature = {
  name: 'the lightbox',
  styles: { page, controls },
  isUsed: (options) => options.lightbox,
  start(carousel, scope) {
    scope.listen(carousel.container, 'click', (event) => {
      const item = itemOf(carousel, event);
      if (!item || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
      const path = pathInside(event);
      const hasOwnJob = (element: HTMLElement): boolean =>
        element.matches(element === item ? 'a[href],video,audio' : HAS_OWN_JOB) && !isPictureLink(element);
      if (path.slice(0, path.indexOf(item) + 1).some(hasOwnJob)) return;
      const detail = detailOf(carousel, item);
      if (!detail) return;
      event.preventDefault();
      open(carousel, item, detail, scope.signal);
    });
  },
};
