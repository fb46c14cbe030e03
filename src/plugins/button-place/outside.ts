import type { Layout } from '../../runtime/plugin.js';
import { arrowReach } from './arrow-reach.js';

/** The row narrows to make room for the arrows at its ends. */
export const arrowsOutside: Layout = {
  isUsed: ({ buttonPlace, buttons, scrollable }) => buttonPlace === 'outside' && buttons && scrollable,
  claimSpace(space, { options, contents, controls }) {
    const mostWithoutArrows = options.center ? 1 : options.numItemsVisible * options.rows;
    const mayHaveArrows = options.wrappingMethod !== 'none' || contents.items.length > mostWithoutArrows;
    return mayHaveArrows ? { ...space, gutter: arrowReach(controls) } : space;
  },
};
