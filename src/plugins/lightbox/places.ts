// Where an event happened.
import { isElement } from '../../dom/elements.js';
import { usesArrows } from '../shared/gestures.js';

/** The elements from where an event began up to `last`, and `last`. */
export function pathTo(last: HTMLElement, event: Event): HTMLElement[] {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(last) + 1).filter(isElement);
}

/** An event on the backdrop has the dialog as its target, so only its place tells. */
export function isOutside(dialog: Element, { clientX, clientY }: MouseEvent | Touch): boolean {
  const { left, right, top, bottom } = dialog.getBoundingClientRect();
  return clientX < left || clientX > right || clientY < top || clientY > bottom;
}

/** A field, a map or a carousel in a detail. */
export const takesSwipes = (element: HTMLElement): boolean =>
  usesArrows(element) || /none|pan/.test(getComputedStyle(element).touchAction);
