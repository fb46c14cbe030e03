import type { Feature } from '../../engine/feature.js';
import { setLabel } from '../../kit/labels.js';
import { isSwitchedOn, movesByItself, togglePlaying } from '../../kit/playback.js';
import { addPart } from '../../view/parts.js';
import styles from './pause-button.css';

export const pauseButton: Feature = {
  name: 'the Pause button',
  styles: { controls: styles },
  isUsed: (options) => options.pauseButton && movesByItself(options),
  start(carousel, scope) {
    const { layer } = carousel.controls;
    const firstButton = layer.querySelector(':scope>button');
    const button = addPart(layer, 'button', 'button pause');
    // First in the tab order however late it comes, but after a scrollbar, whose styles move it aside.
    firstButton?.before(button);
    scope.listen(button, 'click', () => togglePlaying(carousel));
    scope.onEnd(() => button.remove());

    return {
      onChange({ view, shared }) {
        if (!view && !shared) return;
        const { scrollable, buttons, dots } = carousel.options;
        button.toggleAttribute('hidden', !carousel.canMove);
        button.classList.toggle('paused', !isSwitchedOn(carousel));
        button.classList.toggle('stays', !(scrollable && buttons));
        button.classList.toggle('beside-dots', scrollable && dots);
        setLabel(button, carousel, isSwitchedOn(carousel) ? 'pause' : 'play');
      },
    };
  },
};
