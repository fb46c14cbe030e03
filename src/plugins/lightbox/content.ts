// What an item has for the lightbox to show.
import type { Carousel } from '../../runtime/plugin.js';
import { isPlaceholder } from '../shared/placeholders.js';
import { DETAIL } from '../shared/templates/template.js';
import { hasPicture } from './choose-picture.js';

export interface Content {
  templateOf: (item: Element) => HTMLTemplateElement | null;
  isIn: (item: Element) => boolean;
}

export function contentOf(carousel: Carousel): Content {
  const shared = carousel.container.querySelector<HTMLTemplateElement>(`:scope>${DETAIL}`);
  const templateOf = (item: Element): HTMLTemplateElement | null =>
    item.querySelector<HTMLTemplateElement>(DETAIL) ?? shared;
  return {
    templateOf,
    isIn: (item) => !isPlaceholder(carousel, item) && (Boolean(templateOf(item)) || hasPicture(item)),
  };
}
