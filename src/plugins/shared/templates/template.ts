import { fieldsIn, fillField } from './fields.js';
import { valueAtPath } from './paths.js';

export const DETAIL = 'template[data-freighter-detail]';

/** The record that each loaded item was filled from. */
export const recordsByItem = new WeakMap<Element, unknown>();

/** A copy of the template's content, filled from a record. It loads nothing until it is put in the page. */
export function fillTemplate(
  container: Element,
  template: HTMLTemplateElement,
  record: unknown,
): DocumentFragment {
  const content = template.content.cloneNode(true) as DocumentFragment;
  for (const field of fieldsIn(content)) fillField(container, field, record);
  return content;
}

/** Several top-level elements are held together in a `div`. A detail template goes inside its item. */
function asOneElement(content: DocumentFragment): Element {
  const [first, second] = [...content.children].filter((child) => !child.matches(DETAIL));
  if (first && !second) {
    first.append(...[...content.children].filter((child) => child !== first));
    return first;
  }
  const holder = content.ownerDocument.createElement('div');
  holder.append(content);
  return holder;
}

/** Records that have none of the template's fields are the wrong array, and would show as blank items. */
function checkFit(template: HTMLTemplateElement, records: unknown[]): void {
  const paths = fieldsIn(template.content).map(({ path }) => path);
  const fits = (record: unknown): boolean => paths.some((path) => valueAtPath(record, path) !== undefined);
  if (paths.length && records.length && !records.some(fits))
    throw Error(
      `no record has a field that the template names (${paths.join(', ')}). Check those, and data-load-path`,
    );
}

/** One item for each record. */
export function itemsFor(
  container: Element,
  template: HTMLTemplateElement,
  records: unknown[],
): HTMLElement[] {
  checkFit(template, records);
  return records.map((record) => {
    const item = asOneElement(fillTemplate(container, template, record));
    recordsByItem.set(item, record);
    return item as HTMLElement;
  });
}
