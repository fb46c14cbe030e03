import { all, allFrom, isElement } from '../dom/elements.js';

/** With more changed elements than this, one search of the root is quicker than one of each. */
const MANY = 50;

/** A batch of mutations, sorted. */
export interface PageChanges {
  added: Set<Element>;
  /** The elements whose attributes have changed, and the names of those attributes. */
  altered: Set<Element>;
  attributes: Set<string>;
  /** The nodes right before a place where others came or went. */
  besideEdits: Set<Node | null>;
  hasRemovals: boolean;
  hasLostStylesheet: boolean;
}

export const isStylesheet = (node: unknown): boolean =>
  isElement(node) && /^(link|style)$/.test(node.localName);

export function sortRecords(records: MutationRecord[]): PageChanges {
  const changes: PageChanges = {
    added: new Set(),
    altered: new Set(),
    attributes: new Set(),
    besideEdits: new Set(),
    hasRemovals: false,
    hasLostStylesheet: false,
  };
  for (const record of records) {
    if (record.attributeName) {
      changes.altered.add(record.target as Element);
      changes.attributes.add(record.attributeName);
      continue;
    }
    changes.besideEdits.add(record.previousSibling);
    for (const node of record.addedNodes) if (isElement(node)) changes.added.add(node);
    for (const node of record.removedNodes) {
      changes.hasRemovals = true;
      changes.hasLostStylesheet ||= isStylesheet(node);
    }
  }
  return changes;
}

/** The elements that match `selector`, among `elements` themselves. */
export function findAmong(root: ParentNode, selector: string, elements: Set<Element>): HTMLElement[] {
  if (elements.size > MANY) return all(root, selector).filter((element) => elements.has(element));
  return [...elements].filter((element): element is HTMLElement => element.matches(selector));
}

/** The elements that match `selector`, anywhere in `subtrees`. */
export function findWithin(root: ParentNode, selector: string, subtrees: Set<Element>): HTMLElement[] {
  if (subtrees.size <= MANY) return [...subtrees].flatMap((subtree) => allFrom(subtree, selector));
  const isWithin = (element: Element | null): boolean =>
    element !== null && (subtrees.has(element) || isWithin(element.parentElement));
  return all(root, selector).filter(isWithin);
}
