import { when } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import type { Options } from '../../options/resolve.js';
import type { Carousel } from '../../runtime/plugin.js';
import { statusText } from './status.js';

/** Such items open a dialog or select a picture, and `pressableItems` describes them. */
export const hasPressableItems = ({ lightbox, thumbnailsFor }: Options): boolean =>
  lightbox || thumbnailsFor !== '';

/** A list, a link or a picture keeps its own role, and so does whatever the author gave one. */
export function describe(element: Element, kind?: string, label?: string): Marks {
  const given = element.getAttribute('role');
  const role = given ?? when(element.matches('div:not(dl>*),span,section'), 'group');
  const takesDescription = role
    ? /^(group|region|list(item)?)$/.test(role)
    : element.matches('ul,ol,li,article,figure');
  return takesDescription ? { role, 'aria-roledescription': kind, 'aria-label': label } : {};
}

/** "4 of 9". */
export const placeOf = ({ options, items }: Carousel, index: number): string =>
  statusText(options.labels.status, { first: index + 1, last: index + 1, total: items.length });

export function describeSlide(carousel: Carousel, item: Element, index: number): Marks {
  const { labels, givenLabels, isTranslated } = carousel.options;
  // Among the author's translations, no word is better than the English one.
  const kind = when(isTranslated || 'slide' in givenLabels || !givenLabels.carousel, labels.slide);
  return describe(item, kind, when(!item.matches('[aria-labelledby],figure'), placeOf(carousel, index)));
}
