import { all } from '../dom/elements.js';

/** With more changed elements than this, one search of the root is quicker than one of each. */
const MANY = 50;

/** The elements that match `selector`, among `elements` and anywhere in `subtrees`. */
export function findChanged(
  root: ParentNode,
  selector: string,
  elements: Set<Node>,
  subtrees: Set<Node>,
): HTMLElement[] {
  if (elements.size + subtrees.size > MANY) {
    const isInSubtree = (node: Node | null): boolean =>
      node !== null && (subtrees.has(node) || isInSubtree(node.parentNode));
    return all(root, selector).filter((element) => elements.has(element) || isInSubtree(element));
  }
  return ([...elements, ...subtrees] as HTMLElement[]).flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(subtrees.has(element) ? all(element, selector) : []),
  ]);
}
