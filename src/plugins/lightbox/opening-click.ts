// Which clicks open the lightbox, and keeping those from any other lightbox that the page has.
import { allFrom } from '../../dom/elements.js';
import { listen, originOf, swallow } from '../../dom/events.js';
import { emit } from '../../runtime/events.js';
import type { Carousel, Scope } from '../../runtime/plugin.js';
import { carousels } from '../../runtime/registry.js';
import { itemOf } from '../shared/gestures.js';
import { isSwitchedOn, setPlaying } from '../shared/playback.js';
import { FULL, thumbnailsIn } from './choose-picture.js';
import { LINK, enlargeControlsIn, isStretched } from './links.js';
import { pathTo } from './places.js';

export const HAS_OWN_JOB =
  'a[href],button,input,select,textarea,label,summary,video,audio,[role=button],[contenteditable]';

function covers(cover: Element, picture: Element): boolean {
  const [outer, inner] = [cover.getBoundingClientRect(), picture.getBoundingClientRect()];
  const width = Math.min(outer.right, inner.right) - Math.max(outer.left, inner.left);
  const height = Math.min(outer.bottom, inner.bottom) - Math.max(outer.top, inner.top);
  return width > inner.width / 2 && height > inner.height / 2;
}

const isRoundOrOver = (element: Element, item: Element): boolean =>
  element === item || thumbnailsIn(item).some((each) => element.contains(each) || covers(element, each));

/** Once the full picture is named, the picture's link opens it, wherever that link goes. */
const isOverruled = (link: Element, item: Element): boolean =>
  link.matches(LINK) &&
  allFrom(item, FULL).length > 0 &&
  (link.matches(FULL) || isRoundOrOver(link, item) || isStretched(link));

/** The links and buttons that open the lightbox. Any others in the item keep their own job. */
function openersAmong(path: HTMLElement[], item: HTMLElement): HTMLElement[] {
  const controls = enlargeControlsIn(item);
  return path.filter((element) => controls.includes(element) || isOverruled(element, item));
}

function opens(click: MouseEvent, item: HTMLElement): boolean {
  if (click.defaultPrevented || click.ctrlKey || click.metaKey) return false;
  const path = pathTo(item, click);
  const openers = openersAmong(path, item);
  return !path.some(
    (element) =>
      element.matches(element === item ? 'a[href],video,audio' : HAS_OWN_JOB) && !openers.includes(element),
  );
}

/** There, a listener of the page's is another lightbox. Elsewhere in the item it may be a control of the author's. */
function isOnPicture(click: MouseEvent, item: HTMLElement): boolean {
  const path = pathTo(item, click);
  if (path.some((element) => carousels.has(element))) return false;
  return openersAmong(path, item).length > 0 || isRoundOrOver(originOf(click), item);
}

/** What our own listeners would have done with a click that is stopped before it bubbles to their container. */
function reportClick(click: MouseEvent, containers: EventTarget[]): void {
  for (const container of containers) {
    const carousel = carousels.get(container as Node);
    const item = carousel && itemOf(carousel, click);
    if (!item) continue;
    if (carousel.options.autoScrollStopOnInteraction && isSwitchedOn(carousel)) setPlaying(carousel, false);
    const target = click.target as Element;
    emit(carousel.container, 'itemclick', { item, index: carousel.items.indexOf(item), target });
  }
}

/** `open` tells whether the item had anything to show. */
export function followOpeningClicks(
  carousel: Carousel,
  scope: Scope,
  open: (item: HTMLElement, click: MouseEvent) => boolean,
): void {
  const { container } = carousel;

  function takeFirst(click: MouseEvent, item: HTMLElement): void {
    if (!opens(click, item) || !isOnPicture(click, item) || !open(item, click)) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    reportClick(click, click.composedPath());
  }

  function onWayDown(click: MouseEvent): void {
    const item = itemOf(carousel, click);
    if (!item || carousel.options.thumbnailsFor) return;
    // One step further down, so that a drag has swallowed its click by then, whichever feature started first.
    const onItem = (event: Event): void => {
      if (event === click) scope.attempt(() => takeFirst(click, item));
    };
    listen(item, 'click', onItem, { capture: true, once: true });
  }
  scope.listen(container, 'click', onWayDown, { capture: true });

  scope.listen(container, 'click', (click) => {
    const item = itemOf(carousel, click);
    if (!item || !opens(click, item) || !open(item, click)) return;
    swallow(click);
    const path = click.composedPath();
    reportClick(click, path.slice(path.indexOf(container) + 1));
  });
}
