import { allFrom } from '../../dom/elements.js';
import type { Declaration } from '../../render/parts.js';

/** For each element of a copy, in order, the styles that it would lose by being one. */
export type Looks = Declaration[][];

/** The layout gives a copy its place and width, and custom properties reach it through what uses them. */
const OWN_TO_THE_ROW = /^(--|grid-(row|column)|order)/;

function stylesOf(element: Element): Declaration[] {
  const style = getComputedStyle(element);
  return [...style].map((name) => [name, style.getPropertyValue(name)]);
}

/**
 * A copy has no ids and stands last, so `#offer` or `:first-child` misses it. This tries `standIn` with its ids in
 * the item's place, and then without them at the end. The item itself would not do: it may be hovered, or current.
 */
export function takeLooks(standIn: HTMLElement, item: HTMLElement): Looks {
  const parts = allFrom(standIn, '*');
  const isAffected = parts.map((part) => part === standIn || part.closest('[id]') !== null);

  item.before(standIn);
  const { display } = getComputedStyle(standIn);
  // Undisplayed, its lengths stay as they were written, and nothing is laid out or set in transition.
  standIn.style.setProperty('display', 'none', 'important');
  const wanted = parts.map((part, index) => (isAffected[index] ? stylesOf(part) : []));

  for (const part of parts) part.removeAttribute('id');
  item.parentNode?.append(standIn);
  const looks = parts.map((part, index) => {
    const style = getComputedStyle(part);
    const isLost = ([name, value]: Declaration): boolean =>
      value !== style.getPropertyValue(name) && !OWN_TO_THE_ROW.test(name);
    return wanted[index]?.filter(isLost) ?? [];
  });
  standIn.remove();
  if (item.id && display !== 'none') looks[0]?.push(['display', display]);
  return looks;
}
