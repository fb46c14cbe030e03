import type { Options } from '../options/resolve.js';

/** The px kept at each end of the view. The items between always keep a fifth of it, however narrow it gets. */
export const peekReserve = ({ peek }: Options, length: number): number => Math.min(peek, length * 0.4);

/** Whether parts of items show at rest. The view then reaches the container's edges, and is cut there. */
export const showsPartialItems = ({ peek, marquee, itemWidth }: Options): boolean =>
  Boolean(peek || marquee || itemWidth === 'auto');
