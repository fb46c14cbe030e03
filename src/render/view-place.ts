// Lays the controls over the view by measuring it, where neither the grid nor an anchor can.
import { CODE, all, ancestorsOf, parentOf } from '../dom/elements.js';
import { contentWidthOf, edgeOf, pixels, scaleOf } from '../dom/measure.js';
import { ROW } from './attributes.js';
import { viewHeightOf } from './box.js';

/** The height of the asides above the view: the resolved tracks before its grid line. */
function heightAboveView({ gridTemplateRows }: CSSStyleDeclaration): number {
  const [above = ''] = gridTemplateRows.split('[');
  return above.split(' ').reduce((sum, track) => sum + pixels(track), 0);
}

/** The view's place and size, seen from `mount`. Where the page has its own layout, the whole element is the view. */
export function viewFrom(mount: HTMLElement, rowElement: HTMLElement): DOMRect {
  const style = getComputedStyle(rowElement);
  const outer = rowElement.getBoundingClientRect();
  const origin = mount.getBoundingClientRect();
  const scale = scaleOf(rowElement);
  const isGrid = rowElement.hasAttribute(ROW);
  const above = isGrid ? edgeOf(style, 'Top') + heightAboveView(style) : 0;
  return new DOMRect(
    (outer.left - origin.left) / scale + edgeOf(style, 'Left'),
    (outer.top - origin.top) / scale + above,
    contentWidthOf(rowElement, style),
    isGrid ? viewHeightOf(rowElement) : rowElement.offsetHeight,
  );
}

/** The elements whose size may shift the row: what stands beside it or its wrappers, the container, and its parent. */
export function whatMayShift(rowElement: Element, container: Element): Element[] {
  const holders = ancestorsOf(rowElement).filter((ancestor) => container.contains(ancestor));
  const beside = holders.flatMap((holder) => all(holder, `:scope>:not(${CODE})`));
  return [...beside, container, parentOf(container) ?? container];
}
