import { isHtmlElement } from '../dom/elements.js';
import { boolean } from '../options/kinds.js';
import { rejoined } from '../options/rejoin.js';
import { unquote } from '../options/text.js';
import { ASKING, MAIN_ATTRIBUTE, modifiersOf, switchesByWidth } from '../options/written.js';

/** A shared symbol, so that of two builds on one page only the first starts a container. */
export const RUNNING = Symbol.for(ASKING);

/** Whether the element itself says that it is off at every width. */
export function isSwitchedOff(element: Element): boolean {
  const text = unquote(rejoined(element, MAIN_ATTRIBUTE));
  if (boolean.parse(text) === false) return true;
  const modifiers = modifiersOf(element);
  return modifiers.includes('off') && ![text, ...modifiers].some(switchesByWidth);
}

export const isAskedFor = (element: HTMLElement, rules: Element[]): boolean =>
  (rules.length > 0 || element.matches(ASKING)) &&
  isHtmlElement(element) &&
  !element.matches('script,template') &&
  !isSwitchedOff(element);
