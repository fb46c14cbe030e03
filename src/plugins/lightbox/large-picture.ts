import { setAttribute, windowOf } from '../../dom/elements.js';
import type { Picture } from './choose-picture.js';
import { filesToTry } from './files.js';
import { hasLoaded } from './sources.js';

/** A window whose shorter side is at most this many px is a phone's, upright or turned. */
const PHONE_SIDE = 500;
/** A picture's server may answer only the kind of request that the page makes. */
const REQUEST_ATTRIBUTES = ['referrerpolicy', 'crossorigin'];

export interface LargePicture extends Picture {
  element: HTMLImageElement;
  state: 'loading' | 'shown' | 'failed';
  /** Changes to a larger file, if there is one and the picture needs it at `scale` times its fitted size. */
  sharpen: (scale: number) => void;
}

/** Starts to load a picture for the window's size. Its thumbnail stands in meanwhile. */
export function loadLargePicture(picture: Picture, item: Element, onSettled: () => void): LargePicture {
  const { thumbnail, offer } = picture;
  const view = windowOf(item);
  const loaded = thumbnail && hasLoaded(thumbnail) ? thumbnail : undefined;
  const failed = new Set<string>();
  const element = createImage();
  const large: LargePicture = { ...picture, element, state: 'loading', sharpen };
  /** It only grows, since a file that is here is never given up for a smaller one. */
  let neededWidth = 0;
  let latestScale = 1;
  let wanted: string | undefined;

  function createImage(): HTMLImageElement {
    const image = view.document.createElement('img');
    for (const name of REQUEST_ATTRIBUTES)
      setAttribute(image, name, thumbnail?.getAttribute(name) ?? undefined);
    return image;
  }

  function bestFile(): string | undefined {
    const { innerWidth, innerHeight, devicePixelRatio } = view;
    const ratio = loaded
      ? loaded.naturalWidth / loaded.naturalHeight
      : Number(thumbnail?.getAttribute('width')) / Number(thumbnail?.getAttribute('height'));
    const fittedWidth = Math.min(innerWidth, innerHeight * ratio || innerWidth);
    neededWidth = Math.max(neededWidth, fittedWidth * latestScale * devicePixelRatio);
    const savesData = latestScale === 1 && Math.min(innerWidth, innerHeight) <= PHONE_SIDE;
    return filesToTry(offer, { width: neededWidth, savesData }).find((url) => !failed.has(url));
  }

  function standIn(url?: string): void {
    for (const side of ['width', 'height'])
      element.style.setProperty(side, url ? '100%' : 'auto', 'important');
    element.style.background = url ? `url(${JSON.stringify(url)}) center/contain no-repeat` : '';
  }

  function settle(state: LargePicture['state']): void {
    large.state = state;
    standIn();
    if (state === 'shown') sharpen(latestScale);
    onSettled();
  }

  function load(): void {
    wanted = bestFile();
    if (wanted) element.src = wanted;
    // Never before the caller has the picture.
    else queueMicrotask(() => settle('failed'));
  }

  function sharpen(scale: number): void {
    latestScale = Math.max(latestScale, scale);
    const file = large.state === 'shown' && bestFile();
    if (!file || file === wanted) return;
    wanted = file;
    // Loaded aside, so that the picture stays on show if this one fails.
    const sharper = createImage();
    sharper.src = file;
    sharper.decode().then(
      () => {
        if (wanted === file) element.src = file;
      },
      () => {
        failed.add(file);
        sharpen(scale);
      },
    );
  }

  element.alt = thumbnail?.alt ?? '';
  element.draggable = false;
  element.onload = (): void => settle('shown');
  element.onerror = (): void => {
    failed.add(element.getAttribute('src') ?? '');
    load();
  };
  load();
  // A background cannot be asked for in the thumbnail's own way.
  const mayStandIn = !element.complete && !REQUEST_ATTRIBUTES.some((name) => element.hasAttribute(name));
  standIn(mayStandIn ? loaded?.currentSrc : undefined);
  return large;
}
