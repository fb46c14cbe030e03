/** Makes an element. Strings go in as text, so nothing from the page is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function shortened(text: string, longest: number): string {
  const tidy = text.replace(/\s+/g, ' ');
  return tidy.length > longest ? `${tidy.slice(0, longest)}…` : tidy;
}
