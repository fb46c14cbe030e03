import type { Layout } from '../engine/layout.js';
import { arrowReach } from '../view/parts.js';

/** The row narrows to make room for the arrows at its ends. */
export const arrowsOutside: Layout = {
  isUsed: ({ buttonPlace, buttons, scrollable }) => buttonPlace === 'outside' && buttons && scrollable,
  claimSpace(space, { options, contents, controls }) {
    const mayHaveArrows =
      options.wrappingMethod !== 'none' || contents.items.length > options.numItemsVisible;
    return mayHaveArrows ? { ...space, gutter: arrowReach(controls) } : space;
  },
};
