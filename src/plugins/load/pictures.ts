import { allFrom } from '../../dom/elements.js';
import { onAbort } from '../../dom/events.js';
import type { Carousel } from '../../runtime/plugin.js';

/** How long the first view's pictures may keep the placeholders up, in ms. */
const MAX_WAIT = 4000;

const picturesIn = (items: HTMLElement[]): HTMLImageElement[] =>
  items.flatMap((item) => allFrom<HTMLImageElement>(item, 'img'));

/** Starts the first view's pictures and waits for them. The rest are left until they are near. */
export function awaitFirstPictures(
  { options, detail }: Carousel,
  items: HTMLElement[],
  signal: AbortSignal,
): Promise<unknown> {
  const first = Math.max(0, Math.min(options.start - 1, items.length - detail.visible));
  const inView = items.slice(first, first + detail.visible);
  const awaited = picturesIn(inView);
  for (const picture of picturesIn(items)) if (!picture.hasAttribute('loading')) picture.loading = 'lazy';
  for (const picture of awaited) picture.loading = 'eager';
  // A picture loads only once it belongs to the page's document.
  for (const item of inView) document.adoptNode(item);

  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MAX_WAIT);
    onAbort(signal, () => {
      clearTimeout(timer);
      resolve(undefined);
    });
    void Promise.allSettled(awaited.map((picture) => picture.decode())).then(resolve);
  });
}
