import type { Carousel } from './carousel.js';

/** The running carousels, by container. */
export const carousels = new Map<Node | null | undefined, Carousel>();
