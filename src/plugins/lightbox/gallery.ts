import { rootOf, setAttribute, windowOf } from '../../dom/elements.js';
import { listen, onAbort } from '../../dom/events.js';
import { languageAround } from '../../dom/language.js';
import { isInLoadedContent, loadedContent } from '../../dom/loaded-content.js';
import { claim } from '../../dom/marks.js';
import { modulo } from '../../model/numbers.js';
import { missingProperties, setProperties } from '../../render/parts.js';
import type { Carousel } from '../../runtime/plugin.js';
import { titleOf } from '../shared/names.js';
import { fillTemplate, recordsByItem } from '../shared/templates/template.js';
import { captionOf } from './caption.js';
import { choosePicture } from './choose-picture.js';
import { contentOf } from './content.js';
import { createControls } from './controls.js';
import { followGestures } from './gestures.js';
import { READER_WAIT, closeOnBack } from './history.js';
import { followKeys } from './keys.js';
import { type LargePicture, loadLargePicture } from './large-picture.js';
import { enlargeControlsIn } from './links.js';
import { holdPageBehind } from './page-behind.js';
import { createSlider } from './slider.js';
import type { Subject } from './subject.js';
import { followWheel } from './wheel.js';
import { RESISTANCE, type Zoom, createZoom } from './zoom.js';

export interface Gallery {
  /** Aborted once it has closed. */
  signal: AbortSignal;
  /** The item on show, or the last one that was. */
  current: () => HTMLElement;
  /** Call when items may have come or gone. */
  update: () => void;
  close: () => void;
}

/** Opens the dialog at `first`, with the picture that is at `clicked` in it. */
export function openGallery(carousel: Carousel, first: HTMLElement, clicked: Element): Gallery {
  const { container, options } = carousel;
  const content = contentOf(carousel);
  const root = rootOf(container);
  const view = windowOf(container);
  const showing = new AbortController();
  const { signal } = showing;
  const close = (): void => showing.abort();
  const dialog = view.document.createElement('dialog');
  const stage = view.document.createElement('div');
  const slider = createSlider(dialog, stage);
  dialog.dir = getComputedStyle(container).direction;
  /** The side that Next leads to. */
  const onward = dialog.dir === 'rtl' ? -1 : 1;

  let current = first;
  let items: HTMLElement[] = [];
  let index = 0;
  /** The current item has left the carousel. It keeps its place here until the visitor moves on. */
  let isGone = false;
  let pictures = new Map<HTMLElement | undefined, LargePicture | undefined>();
  let zoom: Zoom | undefined;

  const subject: Subject = {
    zoom: () => zoom,
    hold([x, y]) {
      const item = neighbour(-Math.sign(x));
      slider.hold([item ? x : x * RESISTANCE, y], zoom && pictures.get(item)?.element);
    },
    release: go,
    goToEnd: (isLast) => (isLast ? go(onward, items.at(-1)) : go(-onward, items[0])),
    close,
  };
  const controls = createControls(carousel, subject, onward);

  function neighbour(side: number): HTMLElement | undefined {
    const place = index + side * onward;
    const item = items[options.wrappingMethod === 'none' ? place : modulo(place, items.length)];
    return item === current ? undefined : item;
  }

  function loadPicture(item?: HTMLElement): LargePicture | undefined {
    if (!item || content.templateOf(item)) return undefined;
    const picture = choosePicture(item, item.contains(clicked) ? clicked : item);
    return picture && loadLargePicture(picture, item, () => item === current && showState());
  }

  function showState(): void {
    const state = pictures.get(current)?.state;
    setAttribute(stage, 'data-freighter-state', state);
    controls.showZoom(state === 'failed' ? undefined : zoom?.isZoomed());
    if (state === 'failed') controls.showFailure();
  }

  function onZoom(scale: number): void {
    controls.showZoom(scale > 1);
    pictures.get(current)?.sharpen(scale);
  }

  function list(): void {
    items = carousel.items.filter(content.isIn);
    isGone = !items.includes(current);
    if (isGone) items.splice(index, 0, current);
  }

  /** Brings the counter, the arrows and the pictures that are loaded ahead up to date. */
  function locate(): void {
    index = items.indexOf(current);
    const [next, previous] = [neighbour(onward), neighbour(-onward)];
    const near = new Set([current, next, previous]);
    pictures = new Map([...near].map((item) => [item, pictures.get(item) ?? loadPicture(item)]));
    controls.showPlace(index, items.length, Boolean(previous), Boolean(next));
  }

  function update(): void {
    list();
    locate();
  }

  /** Puts the current item in the dialog, and gives its name. */
  function show(): string {
    locate();
    const picture = pictures.get(current);
    const template = content.templateOf(current);
    while (controls.host.nextSibling) controls.host.nextSibling.remove();
    if (isInLoadedContent(current)) loadedContent.add(dialog);
    if (picture) {
      picture.element.removeAttribute('aria-hidden');
      picture.element.style.translate = '';
      picture.sharpen(1);
      stage.replaceChildren(picture.element);
      dialog.append(stage);
    } else if (template) dialog.append(fillTemplate(container, template, recordsByItem.get(current)));
    dialog.toggleAttribute('data-freighter-picture', Boolean(picture));
    setAttribute(dialog, 'lang', languageAround(current));
    dialog.scrollTop = 0;
    zoom = picture && createZoom(picture.element, stage, onZoom);
    controls.showCaption(picture ? captionOf(current, picture.thumbnail) : []);
    const name =
      dialog.querySelector('h1,h2,h3,h4')?.textContent ||
      dialog.querySelector('img')?.alt ||
      controls.caption.textContent ||
      titleOf(current) ||
      (enlargeControlsIn(current)[0]?.title ?? '');
    dialog.setAttribute('aria-label', name || options.labels.carousel);
    showState();
    return name;
  }

  function go(side: number, item = neighbour(side)): void {
    if (!item || item === current) return slider.release();
    // An item can lose its picture and yet stay in the carousel.
    if (!content.isIn(item)) {
      update();
      return go(side);
    }
    const leaving = pictures.get(current)?.element;
    zoom?.reset();
    current = item;
    if (isGone) list();
    const name = show();
    slider.enter(side, zoom && leaving);
    controls.announce(item, name);
    // The focus may have been in the detail that has just left.
    if (!dialog.matches(':focus-within')) controls.closeButton.focus();
  }

  claim(dialog, 'dialog');
  dialog.onclose = close;
  onAbort(signal, () => {
    dialog.close();
    dialog.remove();
  });
  dialog.append(controls.host);
  list();
  const firstName = show();
  // In the page itself, where the page's CSS reaches the detail.
  ((root as Document).body ?? root).append(dialog);
  setProperties(controls.host, missingProperties(dialog, container));
  dialog.toggleAttribute('data-freighter-reset', getComputedStyle(dialog).margin === '0px');
  dialog.showModal();
  // Firefox does not look into a shadow root for the first control.
  controls.closeButton.focus();

  followKeys(dialog, subject);
  followGestures(dialog, subject, signal);
  followWheel(dialog, subject);
  holdPageBehind(dialog, signal, close);
  listen(view, 'resize', () => zoom?.settle(), { signal });
  if (options.lightboxHistory) {
    void closeOnBack(view, signal, close);
    // Adding the entry may have kept a screen reader from hearing of the focus.
    setTimeout(() => current === first && controls.announce(first, firstName), READER_WAIT);
  }
  return { signal, current: () => current, update, close };
}
