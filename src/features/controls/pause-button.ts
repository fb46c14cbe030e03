import { setAttribute } from '../../dom/elements.js';
import type { Feature } from '../../engine/feature.js';
import { isSwitchedOn, movesByItself, toggleLabel, togglePlaying } from '../../kit/playback.js';
import { addPart } from '../../view/parts.js';
import styles from './pause-button.css';

/** In a row lower than this, in px, the corner is under the Next arrow. A container query would cost a layout. */
const LOW = 150;

export const pauseButton: Feature = {
  name: 'the Pause button',
  styles: { controls: styles },
  isUsed: (options) => options.pauseButton && movesByItself(options),
  start(carousel, scope) {
    const { layer } = carousel.controls;
    const button = addPart(layer, 'button', 'button pause');
    // First in the tab order, however late it comes.
    layer.prepend(button);
    scope.listen(button, 'click', () => togglePlaying(carousel));
    scope.onEnd(() => button.remove());

    return {
      onChange() {
        const { options, box, row } = carousel;
        button.toggleAttribute('hidden', !carousel.canMove);
        button.classList.toggle('paused', !isSwitchedOn(carousel));
        button.classList.toggle(
          'beside',
          box.height < LOW && options.scrollable && options.buttons && !row.axis.y,
        );
        setAttribute(button, 'aria-label', toggleLabel(carousel));
      },
    };
  },
};
