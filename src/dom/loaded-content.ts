/** The elements that came from a URL. What is in them may not load anything in turn. */
export const loadedContent = new WeakSet<Node>();

/** Looks upwards, as far as `boundary` if there is one. */
export function isInLoadedContent(node: Node | null, boundary?: Node): boolean {
  if (!node || node === boundary) return false;
  return loadedContent.has(node) || isInLoadedContent(node.parentNode, boundary);
}
