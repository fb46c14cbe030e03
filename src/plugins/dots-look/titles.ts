import { setAttribute, setText } from '../../dom/elements.js';
import { languageAround } from '../../dom/language.js';
import { clamp, range } from '../../model/numbers.js';
import { addPart } from '../../render/parts.js';
import { titleOf } from '../shared/names.js';
import { pagesOf } from '../shared/status.js';
import { type Look, type PageOfItems, isColumn, pageOf } from './look.js';

export const TITLE = 'data-freighter-title';

/** In px, as titles.css sets them. A letter's width is an average. */
const LETTER_WIDTH = 8;
const PADDING = 16;
const HEIGHT = 48;
const LEAST_WIDTH = 56;
/** A title that needs more px than this is cut short, rather than pushing another out. */
const FAIR_WIDTH = 140;
/** Always the same pages are judged, so that the count of tabs does not change with a move. */
const PAGES_JUDGED = 12;

/** A builder may let its users give an attribute to a heading, and not to the item around it. */
const givenTitleOf = (item: Element): string | undefined =>
  (item.matches(`[${TITLE}]`) ? item : item.querySelector(`[${TITLE}]`))?.getAttribute(TITLE)?.trim();

function titleOfPage({ items, number }: PageOfItems): string {
  for (const item of items) {
    const title = givenTitleOf(item) || titleOf(item);
    if (title) return title;
  }
  return String(number);
}

/** About how many px a title needs on two lines. */
function widthOf(title: string): number {
  const letters = Math.max(title.length / 2, ...title.split(' ').map((word) => word.length));
  return clamp(letters * LETTER_WIDTH + PADDING, LEAST_WIDTH, FAIR_WIDTH);
}

export const titles: Look = {
  countIn(room, carousel) {
    if (isColumn(carousel)) return room / HEIGHT;
    const judged = range(1, Math.min(pagesOf(carousel).pages, PAGES_JUDGED) + 1);
    return (
      room / Math.max(LEAST_WIDTH, ...judged.map((page) => widthOf(titleOfPage(pageOf(carousel, page)))))
    );
  },
  dress(button, page) {
    const title = titleOfPage(page);
    setText(button.firstElementChild ?? addPart(button, 'span'), title);
    button.removeAttribute('aria-label');
    setAttribute(button, 'lang', languageAround(page.items[0]));
  },
};
