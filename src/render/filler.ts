import { all, isText } from '../dom/elements.js';
import { MADE } from '../dom/marks.js';
import { trimQuotes } from '../options/text.js';

const UNSEEN = 'script,style,template,link,br,noscript';

const hasOwnText = (element: Element): boolean =>
  [...element.childNodes].some((node) => isText(node) && trimQuotes(node.data));

/** How many pictures a paragraph without text holds. `undefined` for anything else. */
export function picturesIn(element: Element): number | undefined {
  const isBareParagraph =
    element.localName === 'p' &&
    !element.querySelector(`:not(${UNSEEN},img,picture,source,a)`) &&
    ![element, ...all(element, 'a')].some(hasOwnText);
  return isBareParagraph ? all(element, 'img').length : undefined;
}

/** An empty element that ends a row of floats. Any other empty one may be a placeholder. */
function onlyClears(element: Element): boolean {
  if (element.firstElementChild || !element.matches('div,span,li,hr') || trimQuotes(element.textContent))
    return false;
  const { className, previousElementSibling, nextElementSibling } = element;
  // A long run of placeholders would cost a style each.
  const isInRun =
    previousElementSibling?.className === className && nextElementSibling?.className === className;
  const { clear } = isInRun ? (element as HTMLElement).style : getComputedStyle(element);
  return element.classList.contains('clearfix') || (clear !== '' && clear !== 'none');
}

/** What editors and themes leave between items, and what we made ourselves. */
export const isFiller = (element: Element): boolean =>
  element.matches(`${UNSEEN},[${MADE}]`) || picturesIn(element) === 0 || onlyClears(element);
