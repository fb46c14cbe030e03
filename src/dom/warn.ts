const warned = new WeakMap<Element, Set<string>>();

/** The element as an author would search for it: `div#gallery` or `ul.products`. */
function describe({ localName, id, classList: [firstClass] }: Element): string {
  if (id) return `${localName}#${id}`;
  return firstClass ? `${localName}.${firstClass}` : localName;
}

/** Tells the author, once for each element and message. */
export function warn(element: Element, message: string): void {
  const messages = warned.get(element) ?? new Set();
  if (!messages.has(message)) console.warn(`Freighter: ${describe(element)}: ${message}`, element);
  warned.set(element, messages.add(message));
}
