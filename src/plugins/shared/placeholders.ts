import { isInLoadedContent } from '../../dom/loaded-content.js';
import type { Carousel } from '../../runtime/plugin.js';

/** Whether each carousel's items only wait for loaded ones, once the `load` plugin has had anything to do with it. */
export const awaitsItems = new WeakMap<Carousel, boolean>();

export const isPlaceholder = (carousel: Carousel, item: Element): boolean =>
  !isInLoadedContent(item) && (awaitsItems.get(carousel) ?? carousel.options.load !== '');
