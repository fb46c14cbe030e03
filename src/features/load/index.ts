import { recordsOf } from '../../content/feed.js';
import { isInLoadedContent, loadedContent } from '../../content/loaded.js';
import { panelsOf } from '../../content/panels.js';
import { request } from '../../content/request.js';
import { DETAIL, itemFor } from '../../content/template.js';
import { MAX_ITEMS } from '../../core/numbers.js';
import { all, allFrom, when } from '../../dom/elements.js';
import { listen, onAbort } from '../../dom/events.js';
import { warn } from '../../dom/warn.js';
import type { Carousel } from '../../engine/carousel.js';
import { emit } from '../../engine/events.js';
import type { Feature } from '../../engine/feature.js';
import { flush } from '../../engine/scheduler.js';
import { loaders } from '../../kit/loaders.js';
import { insertItems } from '../../view/insert.js';
import { addPart } from '../../view/parts.js';
import controls from './message.css';
import page from './room.css';

/** How long the first view's images may keep the placeholders up, in ms. */
const MAX_IMAGE_WAIT = 4000;

/** Beside the items, not inside one: a template in an item is that item's own business. */
const itemTemplate = ({ container, items }: Carousel): HTMLTemplateElement | undefined =>
  all<HTMLTemplateElement>(container, `template:not(${DETAIL},[data-freighter-for])`).find(
    (template) => !isInLoadedContent(template, container) && !items.some((item) => item.contains(template)),
  );

async function fetchItems(carousel: Carousel, url: string, signal: AbortSignal): Promise<HTMLElement[]> {
  const template = itemTemplate(carousel);
  const reply = await request(url, !template, signal);
  const sources = template
    ? recordsOf(reply as string, carousel.options.loadPath)
    : panelsOf(reply as Document);
  if (sources.length > MAX_ITEMS) throw Error(`the reply has more than ${MAX_ITEMS} items`);
  return template
    ? sources.map((record) => itemFor(carousel.container, template, record))
    : (sources as HTMLElement[]);
}

/** Starts the first view's images, and leaves the rest until they are near. */
function firstImagesOf(
  items: HTMLElement[],
  { options, detail }: Carousel,
  signal: AbortSignal,
): Promise<unknown> {
  const first = Math.min(options.start - 1, items.length - detail.visible);
  const awaited = items.flatMap((item, index) => {
    const isInView = index >= first && index < Math.max(first, 0) + detail.visible;
    const images = allFrom<HTMLImageElement>(item, 'img');
    for (const image of images)
      if (isInView || !image.hasAttribute('loading')) image.loading = isInView ? 'eager' : 'lazy';
    if (isInView) document.adoptNode(item);
    return isInView ? images : [];
  });
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MAX_IMAGE_WAIT);
    onAbort(signal, () => {
      clearTimeout(timer);
      resolve(undefined);
    });
    void Promise.allSettled(awaited.map((image) => image.decode())).then(resolve);
  });
}

/** `stale` is all that the load before put there, which need not all be items. */
function replaceItems(carousel: Carousel, fresh: HTMLElement[], stale: HTMLElement[] = []): void {
  const { items, container, contents } = carousel;
  const place = stale.find((element) => container.contains(element));
  for (const item of fresh) loadedContent.add(item);
  const rowElement = itemTemplate(carousel)?.parentElement ?? contents.rowElement;
  insertItems({ ...contents, rowElement, items: place ? [place] : items }, fresh, 0);
  for (const element of [...items, ...stale]) if (container.contains(element)) element.remove();
}

/** Replaces the items from a URL. Script may ask for that at any time, so it is always in use. */
export const load: Feature = {
  name: 'loading',
  styles: { page, controls },
  start(carousel, scope) {
    const { container } = carousel;
    const { signal } = scope;
    const markBusy = scope.createMarker();
    let latest: AbortController | undefined;
    let message: HTMLElement | undefined;
    let loaded: HTMLElement[] | undefined;
    let requested = '';

    function showState(state?: 'loading' | 'failed', retry?: () => void): void {
      const { labels } = carousel.options;
      markBusy([
        [container, { 'aria-busy': when(state === 'loading', 'true'), 'data-freighter-message': state }],
      ]);
      message?.remove();
      if (!state) return;
      message = addPart(carousel.controls.layer, 'div', 'message');
      message.className = retry ? '' : 'busy';
      message.setAttribute('role', retry ? 'alert' : 'status');
      addPart(message, 'span').textContent = labels[state];
      if (retry)
        Object.assign(addPart(message, 'button', 'button'), { textContent: labels.retry, onclick: retry });
    }

    async function loadFrom(url: string): Promise<void> {
      if (signal.aborted) return;
      latest?.abort();
      const attempt = (latest = new AbortController());
      listen(signal, 'abort', () => attempt.abort(), { signal: attempt.signal });
      showState('loading');
      carousel.shareChange();
      try {
        const items = await fetchItems(carousel, url, attempt.signal);
        await firstImagesOf(items, carousel, attempt.signal);
        if (attempt.signal.aborted) return;
        replaceItems(carousel, items, loaded);
        // A remembered position waits for the first items, and means nothing for later ones.
        carousel.returnToStart(!loaded);
        loaded = items;
        showState();
        carousel.requestUpdate();
        flush();
        emit(container, 'load', { url, total: items.length });
      } catch (error) {
        if (attempt.signal.aborted) return;
        const cause = `could not load ${url}: ${(error as Error).message}.`;
        showState('failed', () => void loadFrom(url));
        warn(container, cause);
        emit(container, 'error', { message: cause, url });
      }
      attempt.abort();
    }

    loaders.set(carousel, loadFrom);
    scope.onEnd(() => {
      loaders.delete(carousel);
      message?.remove();
    });

    function followOptions(): void {
      const { load: url, loadPath } = carousel.options;
      const wanted = url && `${url} ${loadPath}`;
      if (!carousel.isReady || wanted === requested) return;
      requested = wanted;
      if (!url) {
        latest?.abort();
        showState();
      } else if (isInLoadedContent(container)) warn(container, 'data-load is ignored inside loaded content.');
      else void loadFrom(url);
    }
    return { onChange: followOptions };
  },
};
