import { ancestorsOf, isHtmlElement } from '../../dom/elements.js';

/** Makes a box positioned, so that it moves and clips the controls as it does the items. */
export const SCROLLER = 'data-freighter-scroller';

/** The boxes around `element` that would neither move nor clip it, because they are not positioned. Nearest first. */
export function looseBoxesAround(element: Element): HTMLElement[] {
  const boxes: HTMLElement[] = [];
  for (const ancestor of ancestorsOf(element)) {
    const { position, overflowY } = getComputedStyle(ancestor);
    const isPositioned = position !== 'static' && !ancestor.hasAttribute(SCROLLER);
    if (isPositioned || ancestor.localName === 'body') break;
    if (overflowY !== 'visible' && isHtmlElement(ancestor)) boxes.push(ancestor);
  }
  return boxes;
}

/** A box that scrolls, or an accordion. Most that hide their overflow only hold floats, and are best left alone. */
export function mayCutOff(box: HTMLElement, rowElement: HTMLElement): boolean {
  const { overflowY, maxHeight } = getComputedStyle(box);
  return /auto|scroll/.test(overflowY) || maxHeight !== 'none' || box.offsetHeight < rowElement.offsetHeight;
}
