import { rootOf, setAttribute, setText, when } from '../../dom/elements.js';
import { hasModifier, listen, onAbort, pathInside } from '../../dom/events.js';
import { languageAround } from '../../dom/language.js';
import { isInLoadedContent, loadedContent } from '../../dom/loaded-content.js';
import { claim } from '../../dom/marks.js';
import { modulo } from '../../model/numbers.js';
import type { Options } from '../../options/resolve.js';
import { addPart, createHost, missingProperties, setProperties } from '../../render/parts.js';
import { usesArrows } from '../shared/gestures.js';
import { markLanguage, sayPlace, setLabel } from '../shared/labels.js';
import { statusText } from '../shared/status.js';
import { DETAIL, fillTemplate, recordsByItem } from '../shared/templates/template.js';
import { followGestures } from './gestures.js';
import { largePicture, thumbnailOf } from './picture.js';
import { createSlider } from './slider.js';
import { RESISTANCE, type Zoom, createZoom } from './zoom.js';

export interface GallerySource {
  container: HTMLElement;
  items: () => readonly HTMLElement[];
  options: Options;
  /** Whether the first item follows the last. */
  wraps: boolean;
  onClose: (lastSeen: HTMLElement) => void;
}

export interface Gallery {
  /** Call when items may have come or gone. */
  update: () => void;
  close: () => void;
}

/** Opens the dialog at `first`, unless that has nothing to show. */
export function openGallery(source: GallerySource, first: HTMLElement): Gallery | undefined {
  const { container } = source;
  const { labels } = source.options;
  const sharedTemplate = container.querySelector<HTMLTemplateElement>(`:scope>${DETAIL}`);
  const templateOf = (item: Element): HTMLTemplateElement | null =>
    item.querySelector<HTMLTemplateElement>(DETAIL) ?? sharedTemplate;
  const hasContent = (item: Element): unknown => thumbnailOf(item) ?? templateOf(item);
  if (!hasContent(first)) return undefined;

  const root = rootOf(container);
  const showing = new AbortController();
  const close = (): void => showing.abort();
  const dialog = container.ownerDocument.createElement('dialog');
  const stage = document.createElement('div');
  const slider = createSlider(dialog, stage);
  const [host, shadow] = createHost(container);
  const closeButton = addPart(shadow, 'button', 'button close');
  const bar = addPart(shadow, 'div');
  const previous = addPart(bar, 'button', 'button dialog-previous');
  const counter = addPart(bar, 'div', 'counter');
  const next = addPart(bar, 'button', 'button dialog-next');
  const caption = addPart(shadow, 'div', 'caption');
  const announcer = addPart(shadow, 'div');
  dialog.dir = getComputedStyle(container).direction;
  /** The side that Next leads to. */
  const onward = dialog.dir === 'rtl' ? -1 : 1;

  let current = first;
  let items: HTMLElement[] = [];
  let index = 0;
  /** The current item has left the carousel. It keeps its place here until the visitor moves on. */
  let isGone = false;
  let pictures = new Map<HTMLElement | undefined, HTMLImageElement | undefined>();
  const failed = new WeakSet<HTMLElement>();
  let zoom: Zoom | undefined;

  function neighbour(side: number): HTMLElement | undefined {
    const place = index + side * onward;
    const item = items[source.wraps ? modulo(place, items.length) : place];
    return item === current ? undefined : item;
  }

  function pictureOf(item?: HTMLElement): HTMLImageElement | undefined {
    const thumbnail = item && !templateOf(item) && thumbnailOf(item);
    if (!thumbnail) return undefined;
    return (
      pictures.get(item) ??
      largePicture(thumbnail, () => {
        failed.add(item);
        if (item === current) writeCaption();
      })
    );
  }

  function writeCaption(): void {
    const written = zoom && current.querySelector('figcaption')?.cloneNode(true).childNodes;
    caption.replaceChildren(...(written ?? []));
    if (!failed.has(current)) return caption.removeAttribute('lang');
    caption.textContent = labels.failed;
    markLanguage(caption, source, 'failed');
  }

  function list(): void {
    items = source.items().filter(hasContent);
    isGone = !items.includes(current);
    if (isGone) items.splice(index, 0, current);
  }

  /** Brings the counter, the arrows and the pictures that are loaded ahead up to date. */
  function locate(): void {
    index = items.indexOf(current);
    pictures = new Map(
      [current, neighbour(onward), neighbour(-onward)].map((item) => [item, pictureOf(item)]),
    );
    setText(counter, statusText(labels.status, { first: index + 1, last: index + 1, total: items.length }));
    bar.hidden = items.length < 2;
    setAttribute(previous, 'aria-disabled', when(!neighbour(-onward), 'true'));
    setAttribute(next, 'aria-disabled', when(!neighbour(onward), 'true'));
  }

  function update(): void {
    list();
    locate();
  }

  /** Puts the current item in the dialog, and gives its name. */
  function show(): string | undefined {
    locate();
    const picture = pictures.get(current);
    const template = templateOf(current);
    while (host.nextSibling) host.nextSibling.remove();
    if (isInLoadedContent(current)) loadedContent.add(dialog);
    if (picture) {
      picture.removeAttribute('aria-hidden');
      picture.style.translate = '';
      stage.replaceChildren(picture);
      dialog.append(stage);
    } else if (template) dialog.append(fillTemplate(container, template, recordsByItem.get(current)));
    dialog.toggleAttribute('data-freighter-picture', Boolean(picture));
    setAttribute(dialog, 'lang', languageAround(current));
    dialog.scrollTop = 0;
    zoom = picture && createZoom(picture, stage);
    writeCaption();
    const name =
      dialog.querySelector('h1,h2,h3,h4')?.textContent ||
      dialog.querySelector('img')?.alt ||
      caption.textContent;
    dialog.setAttribute('aria-label', name || labels.carousel);
    return name;
  }

  function go(side: number, item = neighbour(side)): void {
    if (!item || item === current) return slider.release();
    // An item can lose its picture and yet stay in the carousel.
    if (!hasContent(item)) {
      update();
      return go(side);
    }
    const leaving = pictures.get(current);
    zoom?.reset();
    current = item;
    if (isGone) list();
    const name = show();
    slider.enter(side, zoom && leaving);
    sayPlace(announcer, source, counter.textContent, item, name);
    // The focus may have been in the detail that has just left.
    if (!dialog.matches(':focus-within')) closeButton.focus();
  }

  claim(dialog, 'dialog');
  markLanguage(counter, source, 'status');
  bar.className = 'bar';
  bar.style.setProperty('--forward', onward > 0 ? '0deg' : '180deg');
  announcer.setAttribute('aria-live', 'polite');
  for (const [button, label, action] of [
    [closeButton, 'close', close],
    [previous, 'previous', (): void => go(-onward)],
    [next, 'next', (): void => go(onward)],
  ] as const) {
    setLabel(button, source, label);
    button.onclick = action;
  }
  dialog.onclose = close;
  listen(dialog, 'keydown', (event) => {
    const { key, defaultPrevented } = event;
    if (defaultPrevented || hasModifier(event) || pathInside(event).some(usesArrows)) return;
    if (key === 'ArrowLeft') go(-1);
    else if (key === 'ArrowRight') go(1);
    // In a detail, these two scroll.
    else if (zoom && key === 'Home') go(-onward, items[0]);
    else if (zoom && key === 'End') go(onward, items.at(-1));
    else return;
    event.preventDefault();
  });
  followGestures(
    dialog,
    {
      zoom: () => zoom,
      hold([x, y]) {
        const item = neighbour(-Math.sign(x));
        slider.hold([item ? x : x * RESISTANCE, y], zoom && pictures.get(item));
      },
      release: go,
      close,
    },
    showing.signal,
  );
  onAbort(showing.signal, () => {
    dialog.close();
    dialog.remove();
    source.onClose(current);
  });

  dialog.append(host);
  list();
  show();
  // In the page itself, where the page's CSS reaches the detail.
  ((root as Document).body ?? root).append(dialog);
  setProperties(host, missingProperties(dialog, container));
  dialog.showModal();
  // Firefox does not look into a shadow root for the first control.
  closeButton.focus();

  return { update, close };
}
