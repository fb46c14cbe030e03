// Finds an item's heading, words and buttons, in markup of any shape.
import { isText } from '../../dom/elements.js';
import { LIVE } from '../../render/attributes.js';

const PICTURE = 'img,picture,video,canvas,iframe';
/** These come in whole, whatever they hold, unless that is the item's picture. */
const WHOLE = 'h1,h2,h3,h4,h5,h6,p,button,input,select,textarea';
/** A carousel inside the item moves by its own rules, and a dialog is no part of the arrival. */
const LEFT_ALONE = `${PICTURE},svg,dialog,[${LIVE}]`;
/** A picture no wider than this, in px, is an icon among the words. */
const ICON_WIDTH = 64;

export const hasOwnText = (element: Element): boolean =>
  [...element.childNodes].some((node) => isText(node) && node.data.trim());

const holdsPicture = (element: Element): boolean =>
  (!element.matches(WHOLE) && getComputedStyle(element).backgroundSize === 'cover') ||
  [...element.querySelectorAll(PICTURE)].some(({ clientWidth }) => clientWidth > ICON_WIDTH);

const isInline = (element: Element): boolean => getComputedStyle(element).display === 'inline';

/** An inline element cannot be moved, so a box that holds nothing else moves for it. */
function isLineOfWords(element: Element): boolean {
  if (hasOwnText(element) || element.matches(WHOLE)) return true;
  return Boolean(element.textContent.trim()) && [...element.children].every(isInline);
}

/** The outermost elements in `parent` that are words or a button, in the order of reading. */
export function wordsIn(parent: Element): Element[] {
  return [...parent.children].flatMap((child) => {
    const { display, position } = getComputedStyle(child);
    if (display === 'none' || position === 'fixed' || child.matches(LEFT_ALONE)) return [];
    const isIconLink = child.matches('a') && !child.textContent.trim();
    const isWhole = display !== 'contents' && (isIconLink || isLineOfWords(child)) && !holdsPicture(child);
    return isWhole ? [child] : wordsIn(child);
  });
}
