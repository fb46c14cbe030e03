// What the author's elements are called, from their own words. Nothing here reads a style.
import { CODE, allFrom, isElement, rootOf } from '../../dom/elements.js';
import { LIVE } from '../../render/attributes.js';

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
/** What may stand between a heading and its carousel. */
const FILLER = `${CODE},template,link,br,hr,div:empty,p:empty`;

function spokenText(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? (node as Text).data : '';
  if (node.matches(`${CODE},noscript,[hidden],[aria-hidden=true]`)) return '';
  const text = node.matches('img') ? node.alt : [...node.childNodes].map(spokenText).join('');
  return node.matches('span,a,b,i,em,strong') ? text : ` ${text} `;
}

/** An element's words, with those of its pictures. */
export const textOf = (element?: Element | null): string =>
  element ? spokenText(element).replace(/\s+/g, ' ').trim() : '';

/** An item's heading, or else what its picture shows. */
export const titleOf = (item: Element): string =>
  textOf(allFrom(item, HEADING)[0]) || textOf(allFrom(item, 'img[alt]:not([alt=""])')[0]);

/** The heading just before an element or its wrappers. It may share a bar with something like a "View all" link. */
export function headingBefore(element: Element, container: Element): Element | null {
  let before = element.previousElementSibling;
  while (before?.matches(FILLER)) before = before.previousElementSibling;
  if (!before) {
    const parent = element.parentElement;
    const isWrapper = parent && (container.contains(parent) || parent.matches(`div:not([${LIVE}])`));
    return isWrapper ? headingBefore(parent, container) : null;
  }
  if (before.matches(HEADING)) return before;
  const isBar =
    before.matches(`:is(div,header,hgroup):not([${LIVE}])`) && !before.querySelector(`p,li,img,[${LIVE}]`);
  return isBar ? before.querySelector(HEADING) : null;
}

/** The name that the author gave an element. `ourLabel` is the `aria-label` that we last asked for. */
export function authorsNameOf(element: HTMLElement, ourLabel?: string): string {
  const label = element.getAttribute('aria-label');
  const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
  return (
    ids
      .map((id) => textOf(rootOf(element).getElementById?.(id)))
      .join(' ')
      .trim() ||
    (label !== ourLabel && label) ||
    textOf(element.matches('figure') ? element.querySelector(':scope>figcaption') : null) ||
    element.title
  );
}
