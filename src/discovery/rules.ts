import { type Root, all } from '../dom/elements.js';
import { COPY } from '../dom/marks.js';
import { selector } from '../options/kinds.js';
import { unquote } from '../options/text.js';

export const RULE_ATTRIBUTE = 'data-freighter-for';
export const RULE = `:is(script,template)[${RULE_ATTRIBUTE}]`;

/** Each rule's element, and the selector for its containers. */
export type Rules = Map<Element, string>;

export function readRules(root: Root, onBadSelector?: (rule: Element, text: string) => void): Rules {
  const rules: Rules = new Map();
  for (const rule of all(root, RULE)) {
    if (rule.closest(COPY)) continue;
    const text = unquote(rule.getAttribute(RULE_ATTRIBUTE) as string);
    try {
      if (text) rules.set(rule, selector.parse(text) as string);
    } catch {
      onBadSelector?.(rule, text);
    }
  }
  return rules;
}

export const rulesFor = (rules: Rules, element: Element): Element[] =>
  [...rules].filter(([, chosen]) => element.matches(chosen)).map(([rule]) => rule);
