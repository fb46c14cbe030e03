/** Galleries link each picture to its full-size file. */
export const isPictureLink = (link?: Element | null): link is HTMLAnchorElement =>
  Boolean(link?.matches('a:not([download])')) &&
  /\.(jpe?g|png|gif|webp|avif|svg)$/i.test((link as HTMLAnchorElement).pathname);

export const thumbnailOf = (item: Element): HTMLImageElement | null =>
  item.matches('img') ? item : item.querySelector('img');

/** Starts to load the large form of a thumbnail, which stands in for it meanwhile, and for good if it fails. */
export function largePicture(thumbnail: HTMLImageElement, onFailure: () => void): HTMLImageElement {
  const { dataset } = thumbnail;
  const link = thumbnail.closest('a');
  // A lazy loader has not yet been to the items that were never in view.
  const small = dataset.src || thumbnail.currentSrc || thumbnail.src;
  const large = document.createElement('img');
  large.alt = thumbnail.alt;
  large.draggable = false;
  if (!isPictureLink(link)) large.srcset = dataset.srcset || thumbnail.srcset;
  large.src = isPictureLink(link) ? link.href : small;

  const standIn = (image: string): void => {
    large.style.width = large.style.height = image ? '100%' : 'auto';
    large.style.background = image && `url(${JSON.stringify(image)}) center/contain no-repeat`;
  };
  standIn(large.complete ? '' : small);
  large.onload = (): void => standIn('');
  large.onerror = (): void => {
    standIn('');
    large.onerror = onFailure;
    large.srcset = '';
    large.src = small;
  };
  return large;
}
