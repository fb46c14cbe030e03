import { isInLoadedContent } from '../dom/loaded-content.js';
import { warn } from '../dom/warn.js';

/** Otherwise a loaded rule could have any part of the page load something, its own carousel included, without end. */
export function mayReach(rule: Element, element: Element): boolean {
  const isAllowed = !isInLoadedContent(rule) || isInLoadedContent(element);
  if (!isAllowed) warn(rule, 'a rule in loaded content reaches only loaded content.');
  return isAllowed;
}
