import { CELL, PROBE, ROW, SHORT_LIST } from './state.js';

/** Elements that the page's CSS can tell apart, as far as hiding them goes in a long list. */
function likenessOf(element: Element): string {
  const style = element.getAttribute('style');
  return [element.localName, element.getAttribute('class'), style?.includes('display') && style].join();
}

/**
 * Leaves out the elements that the page hides. Computed style cannot tell the page's `display` from ours,
 * so ours is lifted for a moment. In a long list, one element answers for all that are like it.
 */
export function withoutHidden(elements: HTMLElement[]): HTMLElement[] {
  const samples = new Map<unknown, HTMLElement>();
  const candidates = elements.filter((element) => !element.hasAttribute('hidden'));
  const sampleFor = candidates.map((element) => {
    const likeness = candidates.length > 4 * SHORT_LIST ? likenessOf(element) : element;
    if (!samples.has(likeness)) samples.set(likeness, element);
    return samples.get(likeness);
  });

  const probed = [...samples.values()].filter(
    (element) => element.hasAttribute(ROW) || (element.getAttribute(CELL) ?? 'wrapper') === 'wrapper',
  );
  for (const element of probed) element.setAttribute(PROBE, '');
  const hidden = new Set(
    [...samples.values()].filter((element) => getComputedStyle(element).display === 'none'),
  );
  for (const element of probed) element.removeAttribute(PROBE);
  return candidates.filter((_, index) => !hidden.has(sampleFor[index] as HTMLElement));
}
