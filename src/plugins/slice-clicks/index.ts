import { swallow } from '../../dom/events.js';
import type { Feature } from '../../runtime/feature.js';
import type { Plugin } from '../../runtime/plugin.js';
import { isOperable, itemOf } from '../shared/gestures.js';
import { reveal } from '../shared/reveal.js';

function isUnder({ clientX, clientY }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}

/** A click on a slice of an item brings it into view. Slices are inert, so it is the row that is clicked. */
const feature: Feature = {
  name: 'clicks on slices',
  isUsed: (options) => options.scrollable,
  start(carousel, scope) {
    scope.listen(carousel.container, 'click', (event) => {
      const { row, contents, controls, placed } = carousel;
      const path = event.composedPath();
      const isOnRow = path.includes(contents.rowElement) && !path.includes(controls.layer);
      if (!event.detail || !isOnRow || itemOf(carousel, event) || !isOperable(carousel)) return;
      const slice = placed.find(({ isVisible, element }) => !isVisible && isUnder(event, element));
      // The rest of a slice is cut off, but its box still reaches there.
      if (!slice || !isUnder(event, controls.layer)) return;
      swallow(event);
      // Counted from the current item, since on a short ring the same one may show at both ends.
      reveal(carousel, carousel.position + (slice.slot - carousel.slot) * row.itemsPerSlot, 'visitor');
    });
  },
};

export const sliceClicks: Plugin = { name: 'sliceClicks', features: [feature] };
