import { isInLoadedContent, loadedContent } from '../content/loaded.js';
import { DETAIL, fillTemplate, recordsByItem } from '../content/template.js';
import { allFrom, isElement, listen, onAbort, rootOf } from '../dom/elements.js';
import { claim } from '../dom/marks.js';
import type { Carousel, Feature } from '../engine/carousel.js';
import { addPart, createHost, missingProperties, setProperties } from '../view/overlay.js';
import { hold } from './playback.js';
import { isUsable, itemOf, pathInside, whileUsed } from './toolkit.js';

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
  listen(signal, 'abort', close, showing.signal);
  onAbort(showing.signal, () => {
    dialog.close();
    dialog.remove();
    (isUsable(opener) ? opener : carousel.stage.shown[0])?.focus({ preventScroll: true });
    hold(carousel, 'dialog', false);
  });
  hold(carousel, 'dialog', true);
  dialog.showModal();
  // Firefox does not look into a shadow root for the first control.
  button.focus();
}

export const lightbox: Feature = (carousel) =>
  whileUsed(
    carousel,
    (options) => options.lightbox,
    (signal) => {
      listen(
        carousel.container,
        'click',
        (event) => {
          const item = itemOf(carousel, event);
          const path = pathInside(event);
          const hasOwnJob = path
            .slice(0, path.indexOf(item as HTMLElement) + 1)
            .some(
              (element) =>
                element.matches(element === item ? 'a[href],video,audio' : HAS_OWN_JOB) &&
                !isPictureLink(element),
            );
          if (!item || hasOwnJob || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
          const detail = detailOf(carousel, item);
          if (!detail) return;
          event.preventDefault();
          open(carousel, item, detail, signal);
        },
        signal,
      );
    },
  );
