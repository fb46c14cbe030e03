import { CODE, all } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import { asText, isRecord } from '../options/text.js';
import { decodeEntities } from './entities.js';
import { valueAtPath } from './feed.js';
import { formatted } from './format.js';
import { isPlainUrl } from './urls.js';

export const DETAIL = 'template[data-freighter-detail]';

/** The record that each loaded item was filled from. */
export const recordsByItem = new WeakMap<Element, unknown>();

const TEXT_ATTRIBUTE = /^(alt|title|value|datetime|width|height|aria-.+|data-.+)$/;
/** A lazy loader copies `data-src` into `src`, so even a text attribute gets no URL that can run. */
const RUNNABLE_URL = /^[\0- ]*(javascript:|vbscript:|data:(\w+\/|\S*,))/i;

const takesUrl = (element: Element, name: string): boolean =>
  element.matches(
    name === 'href' ? 'a,area' : /^(src|srcset|poster)$/.test(name) ? 'img,source,video,audio' : ':not(*)',
  );

function fillField(container: Element, element: Element, name: string | undefined, text: string): void {
  const format = element.getAttribute('data-format');
  const isUrl = name && takesUrl(element, name);
  if (element.closest(`${CODE},param`) || (name && !isUrl && !TEXT_ATTRIBUTE.test(name))) {
    const field = name ? `data-field-${name}` : 'data-field';
    warn(
      container,
      `${field} is not filled on <${element.localName}>. A feed may set text, href on a link, src, srcset or poster on media, alt, title, value, datetime, width, height, aria-* and data-*.`,
    );
  } else if (name) {
    const urls = name === 'srcset' ? text.split(/[\s,]+/) : [text];
    if (isUrl ? text && urls.every(isPlainUrl) : !RUNNABLE_URL.test(text.replace(/[\t\n\r]/g, '')))
      element.setAttribute(name, text);
  } else {
    element.textContent = text;
    try {
      if (format)
        element.textContent = formatted(
          text,
          format,
          container.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang,
        );
    } catch {
      warn(container, `data-format="${format}" is not valid. Use number, date or currency:EUR.`);
    }
  }
}

/** A copy of the template's content, filled from a record. It loads nothing until it is put in the page. */
export function fillTemplate(
  container: Element,
  template: HTMLTemplateElement,
  record: unknown,
): DocumentFragment {
  const content = template.content.cloneNode(true) as DocumentFragment;
  for (const element of all(content, '*')) {
    for (const attribute of element.getAttributeNames()) {
      const [isField, name] = /^data-field(?:-(.+))?$/.exec(attribute) ?? [];
      const path = element.getAttribute(attribute) as string;
      const value = isField && valueAtPath(record, path);
      if (!isField || value === undefined || value === null || isRecord(value)) continue;
      fillField(
        container,
        element,
        name,
        path.endsWith('.rendered') ? decodeEntities(asText(value)) : asText(value),
      );
    }
  }
  return content;
}

/** One item for a record. Several top-level elements are held together in a `div`. */
export function itemFor(container: Element, template: HTMLTemplateElement, record: unknown): HTMLElement {
  const content = fillTemplate(container, template, record);
  const [first, second] = [...content.children].filter((child) => !child.matches(DETAIL));
  let item = first as HTMLElement;
  if (second || !first) (item = content.ownerDocument.createElement('div')).append(content);
  else item.append(...[...content.children].filter((child) => child !== item));
  recordsByItem.set(item, record);
  return item;
}
