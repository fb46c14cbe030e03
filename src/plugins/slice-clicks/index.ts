import { swallow } from '../../dom/events.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';
import { isOperable, itemOf } from '../shared/gestures.js';
import { indexOfSlice, reveal } from '../shared/reveal.js';

function isUnder({ clientX, clientY }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}

/** A click on a slice of an item brings it into view. Slices are inert, so it is the row that is clicked. */
const feature: Feature = {
  isUsed: (options) => options.scrollable,
  start(carousel, scope) {
    scope.listen(carousel.container, 'click', (event) => {
      const { contents, controls, placed } = carousel;
      const path = event.composedPath();
      const isOnRow = path.includes(contents.rowElement) && !path.includes(controls.layer);
      if (!event.detail || !isOnRow || itemOf(carousel, event) || !isOperable(carousel)) return;
      const slice = placed.find(({ isVisible, element }) => !isVisible && isUnder(event, element));
      // The rest of a slice is cut off, but its box still reaches there.
      if (!slice || !isUnder(event, controls.layer)) return;
      swallow(event);
      reveal(carousel, indexOfSlice(carousel, slice), 'visitor');
    });
  },
};

export const sliceClicks: Plugin = { name: 'sliceClicks', features: [feature] };
