import { parentOf, windowOf } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';
import page from './room.css';

/** Whether an element may take its width from its contents, or lies in one that does. */
function mayShrinkToFit(element: Element | undefined): boolean {
  const parent = element && parentOf(element);
  if (!parent) return false;
  const { display, cssFloat, flexGrow } = getComputedStyle(element);
  const around = getComputedStyle(parent);
  const isFlexChild = around.display.includes('flex');
  if (isFlexChild && around.flexDirection.startsWith('row')) return flexGrow === '0';
  const alignment = isFlexChild ? around.alignItems : around.justifyItems;
  return (
    cssFloat !== 'none' ||
    display.startsWith('inline-') ||
    /center|start|end/.test(alignment) ||
    mayShrinkToFit(parent)
  );
}

/** A row has no width of its own, so in a box that shrinks to fit it would be as narrow as the heading above it. */
export const claimRoom: Feature = {
  name: 'claiming room',
  styles: { page },
  start(carousel, scope) {
    const { container } = carousel;
    const mark = scope.createMarker();
    let isSqueezed = false;
    return {
      measure({ page: isReadAnew, size }) {
        if (!isReadAnew && !size) return;
        // As wide as the window it needs no more, unless that is our own doing.
        const hasRoom = carousel.box.width - windowOf(container).innerWidth >= (isSqueezed ? 1 : 0);
        isSqueezed = !hasRoom && mayShrinkToFit(parentOf(container));
      },
      onChange({ page: isReadAnew, size }) {
        if (isReadAnew || size) mark(isSqueezed ? [[container, { 'data-freighter-roomy': '' }]] : []);
      },
    };
  },
};
