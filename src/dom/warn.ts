/** An element keeps its warnings under this key, where the finder reads them. */
export const WARNINGS = Symbol.for('freighter.warnings');

/** The element as an author would search for it: `div#gallery` or `ul.products`. */
function describe({ localName, id, classList: [firstClass] }: Element): string {
  if (id) return `${localName}#${id}`;
  return firstClass ? `${localName}.${firstClass}` : localName;
}

/** Tells the author, once for each element and message. */
export function warn(element: Element & { [WARNINGS]?: Set<string> }, message: string): void {
  const messages = (element[WARNINGS] ??= new Set());
  if (!messages.has(message)) console.warn(`Freighter: ${describe(element)}: ${message}`, element);
  messages.add(message);
}
