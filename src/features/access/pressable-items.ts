import { DETAIL } from '../../content/template.js';
import { when } from '../../dom/elements.js';
import { isActivationKey, originOf } from '../../dom/events.js';
import type { Carousel } from '../../engine/carousel.js';
import type { Feature } from '../../engine/feature.js';
import { itemOf } from '../../kit/gestures.js';
import { isPictureLink, thumbnailOf } from '../lightbox/picture.js';
import { describe, describeSlide, hasPressableItems, placeOf } from './aria.js';
import { textOf, titleOf } from './names.js';

const PRESSABLE = 'a[href],button,input';
const CONTROL = `${PRESSABLE},select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]`;
/** HTML does not let these be buttons, nor a figure that has a caption. */
const NO_BUTTON = 'li,article,section,picture,video,[role=listitem]';

/** Not if a link or a button in it is the Tab stop already, or if a press would do nothing. */
function needsTabStop({ container, options }: Carousel, item: HTMLElement): boolean {
  if (item.matches(PRESSABLE)) return false;
  if (options.thumbnailsFor) return !item.querySelector(PRESSABLE);
  const picture = thumbnailOf(item);
  const link = picture?.closest('a[href],button');
  if (picture && (!link || isPictureLink(link))) return !link;
  return Boolean(item.querySelector(DETAIL) ?? container.querySelector(`:scope>${DETAIL}`));
}

/** An item that opens a dialog or selects a picture is one Tab stop, named by its picture or its text. */
export const pressableItems: Feature = {
  name: 'pressing items',
  isUsed: hasPressableItems,
  start(carousel, scope) {
    scope.listen(carousel.container, 'keydown', (event) => {
      const item = itemOf(carousel, event);
      if (item !== originOf(event) || !isActivationKey(event) || item.matches(PRESSABLE)) return;
      event.preventDefault();
      item.click();
    });
    return {
      itemMarks(item, index) {
        if (!needsTabStop(carousel, item)) return describeSlide(carousel, item, index);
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
};
