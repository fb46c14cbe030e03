import { pictureLinksIn } from './links.js';

/** Where other lightboxes take a caption from. A `title` is too often the name of the file. */
const CAPTION_ATTRIBUTES = ['data-caption', 'data-title'];

/** What stands under a picture: the caption of its own figure, else the item's, else the text that its link names. */
export function captionOf(item: Element, thumbnail?: Element): (Node | string)[] {
  const figure = thumbnail?.closest('figure');
  const own = figure && item.contains(figure) ? figure.querySelector('figcaption') : null;
  const written = own ?? item.querySelector('figcaption');
  if (written) return [...written.cloneNode(true).childNodes];

  const links = pictureLinksIn(item);
  const link = links.length > 1 ? thumbnail?.closest('a') : links[0];
  return [CAPTION_ATTRIBUTES.map((name) => link?.getAttribute(name)).find(Boolean) ?? []].flat();
}
