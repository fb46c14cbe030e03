import type { Feature } from '../../runtime/plugin.js';
import { setLabel } from '../shared/labels.js';
import { isSwitchedOn, movesByItself, togglePlaying } from '../shared/playback.js';
import styles from './pause-button.css';

export const pauseButton: Feature = {
  styles: { controls: styles },
  isUsed: (options) => options.pauseButton && movesByItself(options),
  start(carousel, scope) {
    const button = carousel.controls.add('button', 'button pause', 'early');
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
