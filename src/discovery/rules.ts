import { type Root, all } from '../dom/elements.js';
import { isInLoadedContent } from '../dom/loaded-content.js';
import { COPY } from '../dom/marks.js';
import { warn } from '../dom/warn.js';
import { selector } from '../options/kinds.js';
import { unquote } from '../options/text.js';

export const RULE_ATTRIBUTE = 'data-freighter-for';
export const RULE = `:is(script,template)[${RULE_ATTRIBUTE}]`;

/** Each rule's element, and the selector for its containers. */
export type Rules = Map<Element, string>;

export function readRules(root: Root): Rules {
  const rules: Rules = new Map();
  for (const rule of all(root, RULE)) {
    if (rule.closest(COPY)) continue;
    const text = unquote(rule.getAttribute(RULE_ATTRIBUTE) as string);
    try {
      if (text) rules.set(rule, selector.parse(text) as string);
    } catch {
      warn(rule, `${RULE_ATTRIBUTE}="${text}" is not valid. Use ${selector.allowed}.`);
    }
  }
  return rules;
}

/** Otherwise a loaded rule could have any part of the page load something, its own carousel included, without end. */
function mayReach(rule: Element, element: Element): boolean {
  const isAllowed = !isInLoadedContent(rule) || isInLoadedContent(element);
  if (!isAllowed) warn(rule, 'a rule in loaded content reaches only loaded content.');
  return isAllowed;
}

export const rulesFor = (rules: Rules, element: Element): Element[] =>
  [...rules]
    .filter(([rule, chosen]) => element.matches(chosen) && mayReach(rule, element))
    .map(([rule]) => rule);
