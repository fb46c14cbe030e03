import { placeAfter } from '../../model/track.js';
import type { Layout, Plugin } from '../../runtime/plugin.js';

/** The current item stands in the middle of the view, and every item can be current. */
const layout: Layout = {
  isUsed: (options) => options.center,
  refineShape(shape) {
    const { track } = shape;
    const middle = (track.ahead - track.behind) / 2;
    return {
      ...shape,
      placeFor: (slot) => placeAfter(track, slot, track.lengthAt(slot) / 2 - middle),
      onLastPage: 1,
      endShortfall: 0,
      showsSlices: true,
      isFluid: false,
    };
  },
};

export const center: Plugin = { name: 'center', layouts: [layout] };
