import type { Layout, Plugin } from '../../runtime/plugin.js';

/** The items between always keep a fifth of the row, however narrow it gets. */
const MOST_OF_WIDTH = 0.4;

/** Keeps room at each end for a slice of the neighbour. */
const layout: Layout = {
  isUsed: (options) => options.peek > 0,
  claimSpace: (space, { options, box }) => ({
    ...space,
    reserve: options.vertical ? options.peek : Math.min(options.peek, box.width * MOST_OF_WIDTH),
    bleeds: true,
  }),
};

export const peek: Plugin = { name: 'peek', layouts: [layout] };
