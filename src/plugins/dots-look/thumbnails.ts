import { setAttribute, setText } from '../../dom/elements.js';
import type { Carousel } from '../../runtime/plugin.js';
import { type Look, type PageOfItems, isColumn } from './look.js';
import { smallestFileIn } from './smallest-file.js';

/** In px, as in thumbnails.css: a button's width, and the side of a small, square one. */
const WIDTH = 88;
const SMALL_SIDE = 56;
/** In px: the narrowest button whose picture can still be made out. */
const LEAST_WIDTH = 32;
/** With less room than this, in px, they are small, so that more of them fit. */
const NARROW = 480;

const areSmall = (room: number, carousel: Carousel): boolean =>
  room < NARROW || isColumn(carousel) || carousel.options.dotsPlace === 'over';

/** The page's own rules for fetching a picture hold for its thumbnail too. */
const FETCH_ATTRIBUTES = ['crossorigin', 'referrerpolicy'];

function createPicture(url: string, owner: Element): HTMLImageElement {
  const picture = document.createElement('img');
  picture.alt = '';
  picture.loading = 'lazy';
  picture.draggable = false;
  // The number shows instead.
  picture.onerror = (): void => void (picture.hidden = true);
  for (const name of FETCH_ATTRIBUTES) setAttribute(picture, name, owner.getAttribute(name) ?? undefined);
  picture.src = url;
  return picture;
}

function pictureFor({ items }: PageOfItems, spare: Element[]): Element | undefined {
  for (const item of items) {
    const file = smallestFileIn(item);
    if (!file) continue;
    // One that has loaded already does not blink when the window moves on.
    const index = spare.findIndex((picture) => picture.getAttribute('src') === file.url);
    return index < 0 ? createPicture(file.url, file.owner) : spare.splice(index, 1)[0];
  }
  return undefined;
}

export const thumbnails: Look = {
  countIn: (room, carousel) => room / (areSmall(room, carousel) ? SMALL_SIDE : WIDTH),
  mostIn: (room) => room / LEAST_WIDTH,
  areSmall,
  dress(button, page, spare) {
    const number = button.querySelector('span') ?? button.appendChild(document.createElement('span'));
    setText(number, String(page.number));
    const picture = pictureFor(page, spare);
    const shown = button.querySelector('img');
    if (picture === shown) return;
    shown?.remove();
    if (picture) button.prepend(picture);
  },
};
