import { setAttribute, when } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import type { Carousel } from '../../engine/carousel.js';
import type { Feature } from '../../engine/feature.js';
import { languageAround } from '../../kit/labels.js';
import { statusText } from '../../kit/status.js';
import type { Options } from '../../options/resolve.js';
import { authorsNameOf, headingBefore, textOf } from './names.js';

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

/** The roles and names of the W3C's carousel pattern. */
export const aria: Feature = {
  name: 'roles and names',
  start(carousel) {
    const { container, controls } = carousel;
    let ourName: string | undefined;

    /** Controls that stand beside the container say which carousel they move. */
    function nameControls(name: string): void {
      const { layer } = controls;
      setAttribute(layer, 'role', when(carousel.canMove, 'group'));
      setAttribute(layer, 'aria-label', when(carousel.canMove, name));
      setAttribute(layer, 'lang', languageAround(container));
    }

    return {
      containerMarks() {
        const { labels, givenLabels } = carousel.options;
        const authorsName = authorsNameOf(container, ourName);
        const name =
          authorsName ||
          givenLabels.carousel ||
          textOf(headingBefore(carousel.items[0] ?? container, container)) ||
          labels.carousel;
        ourName = when(!authorsName, name);
        if (controls.sibling) nameControls(name);
        // A grid that the page lays out, with all in view, is no carousel to anyone.
        if (carousel.row.isLeftToPage) return {};
        const isRepeated = name.toLowerCase().includes(labels.carousel.toLowerCase());
        return describe(container, when(!isRepeated, labels.carousel), ourName);
      },
      itemMarks: (item, index) =>
        carousel.row.isLeftToPage || hasPressableItems(carousel.options)
          ? {}
          : describeSlide(carousel, item, index),
    };
  },
};
