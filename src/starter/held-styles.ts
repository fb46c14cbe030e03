// Styles the author's elements for as long as they are held. An attribute names a rule, so their own `style` is never touched.
import { all } from '../dom/elements.js';

const HELD = 'data-freighter-held';

/** An element, and CSS rules in which `&` stands for it. A declaration that ends in `;` is made important. */
export type Styling = [element: Element, rules: string];

/** Hides the children that are given no styling of their own. */
export const HIDE_OTHERS = `&>:not([${HELD}]){display:none;}`;

const knownRules: string[] = [];
/** The container that each element is styled for. A copy of held HTML has the attribute, and no owner. */
const owners = new WeakMap<Element, Element>();
let sheet: CSSStyleSheet | undefined;

/** Replaces a container's stylings. Those of a held carousel inside it stay. */
export function setStylings(container: Element, stylings: Styling[] = []): void {
  for (const element of [container, ...all(container, `[${HELD}]`)])
    if ((owners.get(element) ?? container) === container) element.removeAttribute(HELD);

  for (const [element, rules] of stylings) {
    sheet ??= new CSSStyleSheet();
    if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
    if (!knownRules.includes(rules)) {
      const css = rules.replaceAll('&', `[${HELD}="${knownRules.length}"]`).replaceAll(';', '!important;');
      sheet.insertRule(`@layer freighter{@media screen{${css}}}`);
      knownRules.push(rules);
    }
    element.setAttribute(HELD, `${knownRules.indexOf(rules)}`);
    owners.set(element, container);
  }
}
