import { all } from '../dom/elements.js';
import { MADE } from '../dom/marks.js';
import { trimDebris } from '../options/text.js';

const NEVER_CONTENT = `script,style,template,link,br,noscript,[${MADE}]`;

/** How many pictures a paragraph without text holds. `undefined` for anything else. */
export function picturesIn(element: Element): number | undefined {
  const isBareParagraph =
    element.localName === 'p' &&
    !trimDebris(element.textContent) &&
    !element.querySelector(':not(br,img,picture,source,a,noscript)');
  return isBareParagraph ? all(element, 'img').length : undefined;
}

/** What editors and themes leave between items, and what we made ourselves. */
export const isDebris = (element: Element): boolean =>
  element.matches(NEVER_CONTENT) || picturesIn(element) === 0;
