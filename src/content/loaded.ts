/** The elements that came from a URL. What is in them may not load anything in turn. */
export const loadedContent = new WeakSet<Node>();

/** Looks upwards, as far as `boundary` if there is one. */
export const isInLoadedContent = (node: Node | null, boundary?: Node): boolean =>
  node !== null &&
  node !== boundary &&
  (loadedContent.has(node) || isInLoadedContent(node.parentNode, boundary));
