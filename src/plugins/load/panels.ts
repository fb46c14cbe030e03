import { all } from '../../dom/elements.js';
import { schemeOf } from '../../dom/urls.js';
import { warn } from '../../dom/warn.js';

/** SVG's `set` and `animate` can give a link any URL later on. */
const ACTIVE_ELEMENT = 'script,noscript,base,meta,[attributeName$=href]';
const CODE_ATTRIBUTE = /^(on|srcdoc$)/;
const URL_ATTRIBUTE = /^(.*href|src|.*action|data|poster)$/;

function canRun(element: Element, attribute: string): boolean {
  if (CODE_ATTRIBUTE.test(attribute)) return true;
  if (!URL_ATTRIBUTE.test(attribute)) return false;
  const scheme = schemeOf(element.getAttribute(attribute) ?? '');
  return scheme === 'javascript' || (scheme === 'data' && element.matches('iframe,frame,object,embed'));
}

function disarm(parent: ParentNode): void {
  for (const element of all(parent, '*')) {
    if (element.matches(ACTIVE_ELEMENT)) element.remove();
    // A form's fields can shadow its methods. Calling one then throws, and the load fails with nothing inserted.
    for (const attribute of element.getAttributeNames())
      if (canRun(element, attribute)) element.removeAttribute(attribute);
    if (element instanceof HTMLTemplateElement) disarm(element.content);
  }
}

/** The top-level elements of a loaded page, with everything that could run script taken out. */
export function panelsOf(container: Element, { head, body }: Document): HTMLElement[] {
  if (!body.firstElementChild && body.textContent.trim())
    throw Error('the reply is text, with no element around it');

  // The parser puts a fragment's opening styles in the head too.
  if (head.querySelector('style,[rel=stylesheet]'))
    warn(container, 'styles before the first loaded element are left out.');

  disarm(body);
  if (!body.firstElementChild) throw Error('the reply is empty: it has no element that can be shown');
  return all(body, ':scope>*');
}
