// Computed style cannot tell our `display` from the page's, so a probe lifts ours while an element is read.
import { LIST } from '../dom/elements.js';
import { CELL, HOLDER, PROBE } from './attributes.js';
import { CROWD, SHORT_LIST } from './list-sizes.js';

/**
 * - `alone`: the styles of what the element holds are skipped.
 * - `holder`: its children are to be read too.
 * - `boxless`: it is hidden, since Chromium takes quadratic time to hide list items one by one.
 * - `whole`: it is laid out as the page has it.
 */
type Probe = 'alone' | 'holder' | 'boxless' | 'whole';

/** Whether the page hid each of these elements when it was last read. */
export type HidingSamples = Map<Element, boolean>;

/**
 * Hides the children that are not read, as `HOLDER` does. Any change to an attribute with such a rule restyles all
 * that the element holds, so this is no value of `PROBE`.
 */
const PROBED_HOLDER = `${PROBE}-holder`;

const probed = new Set<Element>();

export function probe(element: Element, kind: Probe): void {
  element.setAttribute(PROBE, kind);
  element.toggleAttribute(PROBED_HOLDER, kind === 'holder' && !element.hasAttribute(HOLDER));
  probed.add(element);
}

/** Items and asides have no `display` of ours to lift. */
export function probeUnlessCell(element: Element, kind: Probe = 'alone'): void {
  if (!element.hasAttribute(CELL) && !probed.has(element)) probe(element, kind);
}

export function extendProbeToChildren(element: Element): void {
  if (element.getAttribute(PROBE) === 'alone') probe(element, 'holder');
}

/** Probes the children of a short list, however it is wrapped, so that all carousels are read in one style pass. */
export function probeAhead(parent: Element): void {
  const { children } = parent;
  if (children.length > SHORT_LIST) return;
  extendProbeToChildren(parent);
  for (const child of children) probeUnlessCell(child);
  const [only, second] = children;
  if (only && !second && parent.querySelector(LIST)) probeAhead(only);
}

/** Left until every carousel has read what it needs, so that styles are worked out once. */
export function endProbes(): void {
  for (const element of probed) {
    element.removeAttribute(PROBE);
    element.removeAttribute(PROBED_HOLDER);
  }
  probed.clear();
}

export const isHidden = (element: Element): boolean =>
  element.hasAttribute('hidden') || getComputedStyle(element).display === 'none';

/** Throws away what the browser laid out before we came, all in one go. */
export function discardBoxes(element: Element): void {
  probe(element, 'boxless');
  isHidden(element);
}

/** What the page's CSS can tell elements apart by, as far as hiding them goes in a long list. */
function likenessOf(element: Element): string {
  const style = element.getAttribute('style') ?? '';
  const display = style.includes('display') ? style : '';
  return `${element.localName} ${element.getAttribute('class')} ${element.hasAttribute('hidden')} ${display}`;
}

interface Sampling {
  /** In a long list, one element answers for all that are like it. */
  isLong: boolean;
  knownShown?: Element;
  /** Takes the elements that were asked. */
  hidingSamples: HidingSamples;
}

/** Those of some siblings that the page hides. */
export function hiddenAmong(
  elements: Element[],
  { isLong, knownShown, hidingSamples }: Sampling,
): Set<Element> {
  const samples = new Map<unknown, Element>(knownShown && [[likenessOf(knownShown), knownShown]]);
  const sampleFor = elements.map((element) => {
    const likeness = isLong ? likenessOf(element) : element;
    const sample = samples.get(likeness) ?? element;
    samples.set(likeness, sample);
    return sample;
  });
  const unknown = [...samples.values()].filter((sample) => sample !== knownShown);
  const parent = unknown[0]?.parentElement;
  if (parent && unknown.length > CROWD) probe(parent, 'boxless');
  for (const sample of unknown) probeUnlessCell(sample);
  for (const sample of unknown) hidingSamples.set(sample, isHidden(sample));
  return new Set(elements.filter((_, index) => hidingSamples.get(sampleFor[index] as Element)));
}

export function hasHidingChanged(hidingSamples: HidingSamples): boolean {
  for (const [sample, wasHidden] of hidingSamples) if (isHidden(sample) !== wasHidden) return true;
  return false;
}
