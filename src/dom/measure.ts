import { isRendered } from './elements.js';

/** The px in a CSS length, or 0 for a keyword such as `auto`. */
export const pixels = (length: string): number => parseFloat(length) || 0;

export const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

export type Side = 'Top' | 'Right' | 'Bottom' | 'Left';

/** From an element's outer edge to its content. */
export const edgeOf = (style: CSSStyleDeclaration, side: Side): number =>
  pixels(style[`padding${side}`]) + pixels(style[`border${side}Width`]);

/** With its fractions, and without an ancestor's scale. */
export function contentWidthOf(element: HTMLElement, style = getComputedStyle(element)): number {
  if (!isRendered(element)) return 0;
  const edges = style.boxSizing === 'border-box' ? edgeOf(style, 'Left') + edgeOf(style, 'Right') : 0;
  return style.width === 'auto' ? element.offsetWidth : pixels(style.width) - edges;
}

/** How many px on the screen one of the element's own takes, under a scaled or zoomed ancestor. */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  // The offset width is rounded, which is no scale.
  return Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
}
