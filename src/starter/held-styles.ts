// Styles the author's elements for as long as they are held. An attribute names a rule, so their own `style` is never touched.
import { allFrom } from '../dom/elements.js';

const HELD = 'data-freighter-held';

const ruleNames = new Map<string, string>();
/** The container that each element is styled for. A copy of held HTML has the attribute, and no owner. */
const owners = new WeakMap<Element, Element>();
let sheet: CSSStyleSheet | undefined;

/** `css` is declarations, which beat the page's own. Children that are given none can be hidden with `childrenToHide`. */
export function holdStyle(container: Element, element: Element, css: string, childrenToHide?: string): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync('@layer freighter{@media screen{}}');
  }
  const { adoptedStyleSheets } = document;
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);

  const key = css + childrenToHide;
  let name = ruleNames.get(key);
  if (!name) {
    name = String(ruleNames.size);
    ruleNames.set(key, name);
    const group = (sheet.cssRules[0] as CSSGroupingRule).cssRules[0] as CSSGroupingRule;
    group.insertRule(`[${HELD}="${name}"]{${css.replaceAll(';', '!important;')}}`);
    if (childrenToHide)
      group.insertRule(`[${HELD}="${name}"]>${childrenToHide}:not([${HELD}]){display:none!important}`);
  }
  element.setAttribute(HELD, name);
  owners.set(element, container);
}

/** Gives a container's elements back to the page. Those of a held carousel inside it stay. */
export function releaseStyles(container: Element): void {
  for (const element of allFrom(container, `[${HELD}]`))
    if ((owners.get(element) ?? container) === container) element.removeAttribute(HELD);
}
