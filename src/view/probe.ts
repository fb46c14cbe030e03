import { LIST } from '../dom/elements.js';
import { CELL, CROWD, PROBE, SHORT_LIST } from './state.js';

let probed: Element[] = [];

/** Lifts our `display` from an element, since computed style cannot tell it from the page's. */
export function probe(element: Element): void {
  if (element.hasAttribute(PROBE)) return;
  element.setAttribute(PROBE, '');
  probed.push(element);
}

/** Items and asides have no `display` of ours to lift. */
function probeUnlessCell(element: Element): void {
  if (!element.hasAttribute(CELL)) probe(element);
}

/** A probe skips the styles of what an element holds, unless its children are to be read too. */
export function markProbedAsHolder(element: Element): void {
  if (element.getAttribute(PROBE) === '') element.setAttribute(PROBE, 'holder');
}

/** Probes the children of a short list, however it is wrapped, so that all carousels are read in one style pass. */
export function probeAhead(parent: Element): void {
  const { children } = parent;
  if (children.length > SHORT_LIST) return;
  markProbedAsHolder(parent);
  for (const child of children) probeUnlessCell(child);
  if (children.length === 1 && parent.querySelector(LIST)) probeAhead(children[0] as Element);
}

/** Left until every carousel has read what it needs, so that styles are worked out once. */
export function endProbes(): void {
  for (const element of probed) element.removeAttribute(PROBE);
  probed = [];
}

export const isHidden = (element: Element): boolean =>
  element.hasAttribute('hidden') || getComputedStyle(element).display === 'none';

/** Chromium takes quadratic time to hide list items one by one. Under a hidden parent they have no boxes to lose. */
export function probeWithoutBoxes(parent: Element): void {
  probe(parent);
  parent.setAttribute(PROBE, 'boxless');
}

/** Throws away what the browser laid out before we came, all in one go. */
export function discardBoxes(container: Element): void {
  probeWithoutBoxes(container);
  isHidden(container);
  container.setAttribute(PROBE, '');
}

/** What the page's CSS can tell elements apart by, as far as hiding them goes in a long list. */
function likenessOf(element: Element): string {
  const style = element.getAttribute('style') ?? '';
  return `${element.localName} ${element.getAttribute('class')} ${element.hasAttribute('hidden')} ${style.includes('display') && style}`;
}

/** Those of the elements that the page hides. In a long list, one answers for all that are like it. */
export function hiddenAmong(elements: Element[], isLong: boolean, knownShown?: Element): Set<Element> {
  const samples = new Map<unknown, Element>(knownShown && [[likenessOf(knownShown), knownShown]]);
  const sampleFor = elements.map((element) => {
    const likeness = isLong ? likenessOf(element) : element;
    if (!samples.has(likeness)) samples.set(likeness, element);
    return samples.get(likeness) as Element;
  });
  const unknown = [...samples.values()].filter((sample) => sample !== knownShown);
  if (unknown.length > CROWD) probeWithoutBoxes(unknown[0]?.parentElement as Element);
  unknown.forEach(probeUnlessCell);
  const hidden = new Set(unknown.filter(isHidden));
  return new Set(elements.filter((_, index) => hidden.has(sampleFor[index] as Element)));
}
