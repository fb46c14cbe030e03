import { setAttribute, when } from '../../dom/elements.js';
import { languageAround } from '../../dom/language.js';
import type { Feature } from '../../runtime/plugin.js';
import { authorsNameOf, headingBefore, textOf } from '../shared/names.js';
import { describe, describeSlide, hasPressableItems } from '../shared/roles.js';

/** The roles and names of the W3C's carousel pattern. */
export const aria: Feature = {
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
