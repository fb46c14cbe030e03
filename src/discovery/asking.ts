import { isHtmlElement } from '../dom/elements.js';
import { ASKING, isSwitchedOff } from '../options/written.js';

/** A shared symbol, so that of two builds on one page only the first starts a container. */
export const RUNNING = Symbol.for(ASKING);

export const isAskedFor = (element: HTMLElement, rules: Element[]): boolean =>
  (rules.length > 0 || element.matches(ASKING)) &&
  isHtmlElement(element) &&
  !element.matches('script,template') &&
  !isSwitchedOff(element);
