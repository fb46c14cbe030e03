import { when } from '../../dom/elements.js';
import type { Marks } from '../../dom/marks.js';
import type { Feature } from '../../engine/feature.js';
import { statusText } from '../../kit/status.js';
import { ENGLISH } from '../../options/table.js';

/** A list, a link or a picture keeps its own role, and so does whatever the author gave one. */
function describe(element: Element, kind: string | undefined, label: string): Marks {
  const role = element.getAttribute('role') ?? when(element.matches('div,span,section'), 'group');
  const takesDescription = role
    ? /^(group|region|list(item)?)$/.test(role)
    : element.matches('ul,ol,li,article,figure');
  if (!takesDescription) return {};
  return {
    role,
    'aria-roledescription': kind,
    'aria-label': when(!element.matches('[aria-labelledby],figure'), label),
  };
}

/** The roles and names of the W3C's carousel pattern. */
export const aria: Feature = {
  name: 'roles and names',
  start: (carousel) => ({
    containerMarks() {
      const { labels } = carousel.options;
      return describe(carousel.container, labels.carousel, labels.carousel);
    },
    itemMarks(item, index) {
      const { labels } = carousel.options;
      // Among translated labels, no word is better than the English one.
      const kind = when(labels.slide !== ENGLISH.slide || labels.carousel === ENGLISH.carousel, labels.slide);
      const number = index + 1;
      return describe(
        item,
        kind,
        statusText(labels.status, { first: number, last: number, total: carousel.items.length }),
      );
    },
  }),
};
