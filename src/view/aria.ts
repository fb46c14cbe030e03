import type { Marks } from '../dom/marks.js';
import type { Options } from '../options/resolve.js';
import { ENGLISH } from '../options/table.js';
import { fillIn } from '../options/text.js';

/** "4–6 of 9", or "4 of 9" for a single item. */
export const statusText = (pattern: string, values: { first: number; last: number; total: number }): string =>
  fillIn(values.first === values.last ? pattern.replace(/{first}[^{]*{last}/, '{first}') : pattern, values);

/** A list, a link or a picture keeps its own role, and so does whatever the author gave one. */
function describe(element: Element, kind: string | false, label: string): Marks {
  const role = element.getAttribute('role') ?? (/^(div|span|section)$/.test(element.localName) && 'group');
  const isDescribed = role
    ? /^(group|region|list(item)?)$/.test(role)
    : /^([uo]l|li|article|figure)$/.test(element.localName);
  return isDescribed
    ? {
        role,
        'aria-roledescription': kind,
        'aria-label': !element.matches('[aria-labelledby],figure') && label,
      }
    : {};
}

export const describeCarousel = (container: Element, { labels }: Options): Marks =>
  describe(container, labels.carousel, labels.carousel);

export function describeItem(
  item: Element,
  number: number,
  total: number,
  { labels, lightbox, thumbnailsFor }: Options,
): Marks {
  // Among translated labels, no word is better than the English one.
  const kind = (labels.slide !== ENGLISH.slide || labels.carousel === ENGLISH.carousel) && labels.slide;
  return {
    ...describe(item, kind, statusText(labels.status, { first: number, last: number, total })),
    tabindex: Boolean(lightbox || thumbnailsFor) && '0',
  };
}
