import { when } from '../../dom/elements.js';
import { isActivationKey, originOf } from '../../dom/events.js';
import type { Carousel, Feature } from '../../runtime/plugin.js';
import { itemOf } from './gestures.js';
import { textOf, titleOf } from './names.js';
import { describe, describeSlide, placeOf } from './roles.js';

export const PRESSABLE = 'a[href],button,input';
const CONTROL = `${PRESSABLE},select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]`;
/** HTML does not let these be buttons, nor a figure that has a caption. */
const NO_BUTTON = 'li,article,section,picture,video,[role=listitem]';

/**
 * An item that opens a dialog or selects a picture is one Tab stop, named by its picture or its text.
 * `needsTabStop` is false if a link or a button in it is the Tab stop already, or if a press would do nothing.
 */
export const pressableItems = (
  isUsed: Feature['isUsed'],
  needsTabStop: (carousel: Carousel, item: HTMLElement) => boolean,
): Feature => ({
  isUsed,
  start(carousel, scope) {
    scope.listen(carousel.container, 'keydown', (event) => {
      const item = itemOf(carousel, event);
      if (item !== originOf(event) || !isActivationKey(event) || item.matches(PRESSABLE)) return;
      event.preventDefault();
      item.click();
    });
    return {
      itemMarks(item, index) {
        if (item.matches(PRESSABLE) || !needsTabStop(carousel, item))
          return describeSlide(carousel, item, index);
        const text = textOf(item);
        if (item.matches(NO_BUTTON) || item.querySelector(`${CONTROL},:scope>figcaption`)) {
          const name = titleOf(item) || text || placeOf(carousel, index);
          return { ...describe(item, undefined, name), tabindex: '0' };
        }
        return {
          role: 'button',
          // A button is named by what it holds, which follows any change. Not every browser does so for a figure.
          'aria-label': text ? when(item.matches('figure'), text) : placeOf(carousel, index),
          'aria-haspopup': when(carousel.options.lightbox, 'dialog'),
          tabindex: '0',
        };
      },
    };
  },
});
