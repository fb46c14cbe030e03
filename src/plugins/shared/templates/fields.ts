// One `data-field` or `data-field-*` of a template: what it names, and what a feed may put there.
import { CODE, all } from '../../../dom/elements.js';
import { isPlainUrl, isRunnableUrl, wordsOfSrcset } from '../../../dom/urls.js';
import { warn } from '../../../dom/warn.js';
import { trimQuotes } from '../../../options/text.js';
import { decodeEntities } from './entities.js';
import { formatterFor } from './format.js';
import { type PlainValue, isPlainValue, valueAtPath } from './paths.js';

export interface Field {
  element: Element;
  /** Its own attribute, such as `data-field-src`. */
  marker: string;
  /** The attribute that it sets, such as `src`, or empty for the element's text. */
  attribute: string;
  path: string;
}

const MARKER = /^data-field(-|$)/;
const TEXT_ATTRIBUTE = /^(alt|title|value|datetime|width|height|aria-.+|data-.+)$/;
/** A lazy loader copies `data-src` into `src`, and a menu may go to its option's value. Words are safe from that. */
const MAY_BECOME_URL = /^(data-(?!.*(title|name|alt|label|caption)$)|value$)/;

export const fieldsIn = (content: ParentNode): Field[] =>
  all(content, '*').flatMap((element) =>
    [...element.attributes]
      .filter(({ name }) => MARKER.test(name))
      .map(({ name, value }) => ({
        element,
        marker: name,
        attribute: name.replace(MARKER, ''),
        path: trimQuotes(value),
      })),
  );

function takesUrl({ element, attribute }: Field): boolean {
  if (attribute === 'href') return element.matches('a,area');
  return /^(src|srcset|poster)$/.test(attribute) && element.matches('img,source,video,audio');
}

function isAllowed(field: Field): boolean {
  const { element, attribute } = field;
  return (
    !element.closest(`${CODE},param`) && (!attribute || TEXT_ATTRIBUTE.test(attribute) || takesUrl(field))
  );
}

function isSafe(field: Field, text: string): boolean {
  const { element, attribute } = field;
  if (takesUrl(field)) return (attribute === 'srcset' ? wordsOfSrcset(text) : [text]).every(isPlainUrl);
  return !(MAY_BECOME_URL.test(attribute) && !element.matches('input') && isRunnableUrl(text));
}

/** Feeds write "no picture" as `false`, `0` or a blank, and a picture's id as a number. */
function isNoUrl({ attribute }: Field, value: PlainValue): boolean {
  if (typeof value === 'string') return !value.trim();
  return attribute !== 'href' || !value || value === true;
}

function formatted(container: Element, { element }: Field, value: PlainValue): string {
  const format = element.getAttribute('data-format');
  if (!format) return String(value);
  const language = container.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang;
  const formatter = formatterFor(format, language);
  if (!formatter) warn(container, `data-format="${format}" is not valid. Use number, date or currency:EUR.`);
  return formatter?.(value) ?? String(value);
}

/** Where the record has nothing to show, the template's own content stays. */
export function fillField(container: Element, field: Field, record: unknown): void {
  const { element, marker, attribute, path } = field;
  const refuse = (reason: string): void =>
    warn(container, `${marker} is not filled on <${element.localName}>. ${reason}`);

  const found = valueAtPath(record, path);
  if (!isPlainValue(found)) {
    const [key] = Object.keys(found ?? {});
    if (key) refuse(`"${path}" holds several values. Name one, such as "${path}.${key}".`);
    return;
  }
  if (takesUrl(field) && isNoUrl(field, found)) return;

  // WordPress's `rendered` fields are HTML.
  const value = path.endsWith('.rendered') ? decodeEntities(String(found)) : found;
  if (!isAllowed(field))
    refuse(
      'A feed may set text, href on a link, src, srcset or poster on media, alt, title, value, datetime, width, height, aria-* and data-*.',
    );
  else if (!attribute) element.textContent = formatted(container, field, value);
  else if (isSafe(field, String(value))) element.setAttribute(attribute, String(value));
  else refuse('A URL must be relative, http, https, mailto or tel.');
}
