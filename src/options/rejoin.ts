import { endsWithQuote, startsWithQuote } from './text.js';

/**
 * An attribute's text. Curly quotes hold nothing together, so the HTML parser reads `a=”1 600:3″` as `a="”1"`
 * and a bare attribute named `600:3″`; this joins them again.
 */
export function rejoined(element: Element, attribute: string): string {
  const text = element.getAttribute(attribute) ?? '';
  if (!startsWithQuote(text) || endsWithQuote(text.slice(1))) return text;
  const names = element.getAttributeNames();
  const following = names.slice(names.indexOf(attribute) + 1);
  const pieces = following.slice(0, following.findIndex(endsWithQuote) + 1);
  return pieces.some((name) => element.getAttribute(name)) ? text : [text, ...pieces].join(' ');
}
