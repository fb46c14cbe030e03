/** The containers that were used or changed, which may have opened a layer, before the code for layers came. */
export const awaitedLayers = new WeakSet<Element>();
