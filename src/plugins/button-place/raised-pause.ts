import type { Feature } from '../../runtime/plugin.js';
import { movesByItself } from '../shared/playback.js';
import { wouldCoverContent } from './covered-content.js';
import controls from './raised-pause.css';

/** Pause goes to the row's top corner where it would cover words or a control, such as a card's Buy button. */
export const raisedPause: Feature = {
  styles: { controls },
  isUsed: (options) => options.buttonPlace === 'auto' && movesByItself(options) && !options.vertical,
  start(carousel, scope) {
    const { classList } = carousel.controls.layer;
    let isInTheWay = false;
    scope.onEnd(() => classList.remove('raised'));
    return {
      measure({ options, items, size }) {
        if (options || items || size) isInTheWay = wouldCoverContent(carousel, 'pause');
      },
      onChange() {
        classList.toggle('raised', isInTheWay);
      },
    };
  },
};
