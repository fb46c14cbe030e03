// Finds the elements whose children are cards that repeat.
import { boxOf } from '../../src/dom/measure.js';

/** What the finder outlines: a grid, or a carousel. */
export interface Block {
  container: Element;
  cards: Element[];
  /** The heading above it, if there is one near. */
  heading: string;
}

export interface Grid extends Block {
  /** Whether the cards all stood in one row when they were found. */
  fitsOneRow: boolean;
}

const FEWEST_CARDS = 3;
/** The rest may be a heading or a pager. */
const LEAST_SHARE_ALIKE = 0.6;
/** Anything smaller, in px, is a button, a tag or a menu entry, unless it is a picture such as a logo. */
const LEAST_CARD = { width: 70, height: 60, pictureHeight: 20 };
const PHONE_WIDTH = 768;
const MENU_LINKS = 5;
const LEVELS_TO_HEADING = 4;

const FURNITURE =
  'nav,table,svg,select,[inert]:not([data-freighter-cell]),[role=navigation],[role=menu],[role=menubar],[role=tablist]';
export const OTHER_SLIDERS =
  '.slick-initialized,.owl-loaded,.swiper-wrapper,.carousel-inner,.flickity-enabled,.splide__list,.w-slider-mask,.tns-slider';
/** Hidden only until the visitor scrolls to it, or a carousel moves. */
const REVEALED_ON_SCROLL =
  '.wow,.elementor-invisible,.ftco-animate,[data-aos],[data-sr-id],[data-freighter-cell]';
const PICTURE = 'img,picture,video,svg';
const FIELD = 'input:not([type=hidden]),select,textarea';
const HEADING = 'h1,h2,h3,h4';

const holds = (element: Element, selector: string): boolean =>
  element.matches(selector) || Boolean(element.querySelector(selector));

function isInFlow(child: Element): boolean {
  const { width, height } = boxOf(child);
  if (width <= 1 || height <= 1) return false;
  const { position, visibility } = getComputedStyle(child);
  const isPlacedByMasonry = child.matches('[style*=absolute]');
  const isShown = visibility === 'visible' || Boolean(child.closest(REVEALED_ON_SCROLL));
  return isShown && (isPlacedByMasonry || (position !== 'absolute' && position !== 'fixed'));
}

function isCardSized(child: Element): boolean {
  const { width, height } = boxOf(child);
  const leastHeight = holds(child, PICTURE) ? LEAST_CARD.pictureHeight : LEAST_CARD.height;
  return width >= LEAST_CARD.width && height >= leastHeight;
}

/** The largest group of children that have the same tag and a card's size. */
function cardsAmong(children: Element[]): Element[] {
  const byTag = new Map<string, Element[]>();
  for (const child of children.filter(isCardSized)) {
    const group = byTag.get(child.localName) ?? [];
    group.push(child);
    byTag.set(child.localName, group);
  }
  return [...byTag.values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

const areLevel = (a: DOMRect, b: DOMRect): boolean => a.top < b.bottom - 2 && b.top < a.bottom - 2;
const areSideBySide = (a: DOMRect, b: DOMRect): boolean =>
  areLevel(a, b) && Math.abs(a.left - b.left) > Math.min(a.width, b.width) / 2;

/** Whether most cards are built alike, as a page's header, article and sidebar are not. */
function areAlike(cards: Element[]): boolean {
  const isMostly = (describe: (card: Element) => string): boolean => {
    const counts = new Map<string, number>();
    for (const card of cards) counts.set(describe(card), (counts.get(describe(card)) ?? 0) + 1);
    return Math.max(...counts.values()) > cards.length * 0.7;
  };
  return (
    isMostly((card) => String(Math.round(boxOf(card).width / 4))) ||
    isMostly((card) => [...card.querySelectorAll('*')].map(({ localName }) => localName).join())
  );
}

/** A phone stacks a grid, and then only their pictures and their size tell its cards from a page's sections. */
const isStackedGrid = (cards: Element[]): boolean =>
  innerWidth < PHONE_WIDTH &&
  cards.every((card) => holds(card, PICTURE) && boxOf(card).height < innerHeight && !card.matches('section'));

const isForm = (cards: Element[]): boolean =>
  cards.every((card) => holds(card, FIELD) && !holds(card, 'img'));

/** The columns of links at the foot of a page. A row of logos or photos there is a grid like any other. */
function isSiteMap(container: Element, cards: Element[]): boolean {
  if (cards.every((card) => holds(card, 'img'))) return false;
  const menus = cards.filter(
    (card) => !holds(card, PICTURE) && card.querySelectorAll('a').length >= MENU_LINKS,
  );
  return menus.length > cards.length / 2 || Boolean(container.closest('footer,#footer,.footer'));
}

export function headingAbove(container: Element): string {
  let level: Element | null = container;
  for (let climbed = 0; level && climbed < LEVELS_TO_HEADING; climbed++, level = level.parentElement) {
    for (let before = level.previousElementSibling; before; before = before.previousElementSibling) {
      if (isRunning(before)) return '';
      const headings = before.matches(HEADING) ? [before] : [...before.querySelectorAll(HEADING)];
      // Many headings are the cards of another grid.
      if (headings.length > 2) return '';
      const text = headings[0]?.textContent.replace(/\s+/g, ' ').trim();
      if (text) return text;
    }
  }
  return '';
}

function gridIn(container: Element): Grid | undefined {
  if (container.childElementCount < FEWEST_CARDS || container.closest(`${FURNITURE},${OTHER_SLIDERS}`))
    return undefined;
  if (container.querySelector(':scope > [data-freighter-visible]')) return undefined;

  const children = [...container.children].filter(isInFlow);
  const cards = cardsAmong(children);
  if (cards.length < Math.max(FEWEST_CARDS, children.length * LEAST_SHARE_ALIKE)) return undefined;

  const boxes = cards.map(boxOf);
  // A closed drawer waits beside the window.
  if (boxes.every((box) => box.right <= 0 || box.left >= innerWidth)) return undefined;
  const hasColumns = boxes.slice(0, FEWEST_CARDS).some((a) => boxes.some((b) => areSideBySide(a, b)));
  if (!(hasColumns || isStackedGrid(cards)) || !areAlike(cards)) return undefined;
  if (isForm(cards) || isSiteMap(container, cards)) return undefined;

  const fitsOneRow = boxes.every((box) => areLevel(box, boxes[0] ?? box));
  return { container, cards, fitsOneRow, heading: headingAbove(container) };
}

/** In the page's order, so an outer grid comes before one in its cards. */
export const findGrids = (): Grid[] =>
  [...document.body.querySelectorAll('*')].flatMap((container) => gridIn(container) ?? []);

export const hasOtherSliders = (): boolean => Boolean(document.querySelector(OTHER_SLIDERS));

export const isRunning = (container: Element): boolean =>
  Boolean(container.querySelector('[data-freighter-visible]'));

/** The room that a grid takes on screen. A container of floats has no height of its own. */
export function areaOf({ container, cards }: Block): DOMRect {
  const own = boxOf(container);
  const boxes =
    own.height > LEAST_CARD.height || !cards.length || isRunning(container) ? [own] : cards.map(boxOf);
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const right = Math.max(...boxes.map((box) => box.right));
  const bottom = Math.max(...boxes.map((box) => box.bottom));
  return new DOMRect(left, top, right - left, bottom - top);
}
