import { parentOf, windowOf } from '../../dom/elements.js';
import type { Feature } from '../../runtime/plugin.js';
import page from './room.css';

/** Whether an element may take its width from its contents, or lies in one that does. */
function mayShrinkToFit(element: Element | undefined): boolean {
  const parent = element && parentOf(element);
  if (!parent || element.localName === 'body') return false;
  const own = getComputedStyle(element);
  const around = getComputedStyle(parent);
  const isFlexChild = around.display.includes('flex');
  if (isFlexChild && around.flexDirection.startsWith('row')) return own.flexGrow === '0';
  const alignment = isFlexChild ? around.alignItems : around.justifyItems;
  return (
    own.getPropertyValue('float') !== 'none' ||
    own.display.startsWith('inline-') ||
    /center|start|end/.test(alignment) ||
    mayShrinkToFit(parent)
  );
}

/** A row has no width of its own, so in a box that shrinks to fit it would be as narrow as the heading above it. */
export const claimRoom: Feature = {
  styles: { page },
  start(carousel, scope) {
    const { container } = carousel;
    const mark = scope.createMarker();
    let isSqueezed = false;
    let isMarked = false;
    return {
      measure({ page: isReadAnew, size }) {
        if (!isReadAnew && !size) return;
        // As wide as the window it needs no more, unless that is our own doing.
        isSqueezed =
          mayShrinkToFit(parentOf(container)) &&
          carousel.box.width < windowOf(container).innerWidth + (isMarked ? 1 : 0);
      },
      onChange({ page: isReadAnew }) {
        // A morphing library may have taken the mark away.
        if (isSqueezed !== isMarked || (isSqueezed && isReadAnew))
          mark(isSqueezed ? [[container, { 'data-freighter-roomy': '' }]] : []);
        isMarked = isSqueezed;
      },
    };
  },
};
