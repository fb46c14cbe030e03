import { all } from '../dom/elements.js';
import { schemeOf } from './urls.js';

/** SVG's `set` and `animate` can give a link any URL later on. */
const ACTIVE = 'script,noscript,base,meta,[attributeName$=href]';
const URL_ATTRIBUTE = /^(.*href|src|.*action|data|poster)$/;

function disarm(parent: ParentNode): void {
  for (const element of all(parent, '*')) {
    if (element.matches(ACTIVE)) element.remove();
    // A form's fields can shadow its methods. Calling one then throws, and the load fails with nothing inserted.
    for (const name of element.getAttributeNames()) {
      const scheme = URL_ATTRIBUTE.test(name) && schemeOf(element.getAttribute(name) as string);
      const isInlineDocument = scheme === 'data:' && element.matches('iframe,frame,object,embed');
      if (/^on|^srcdoc$/.test(name) || scheme === 'javascript:' || isInlineDocument)
        element.removeAttribute(name);
    }
    if (element instanceof HTMLTemplateElement) disarm(element.content);
  }
}

/** The top-level elements of a loaded page, with everything that could run script taken out. */
export function panelsOf(page: Document | null): HTMLElement[] {
  if (!page) return [];
  const { body } = page;
  disarm(body);
  return all(body, ':scope>*');
}
