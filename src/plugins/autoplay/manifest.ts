import { choice, time } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { off, on, option } from '../../options/option.js';

/** Moving by itself, and all that pauses that. */
export default manifest({
  options: {
    /** Move by itself. */
    autoScroll: off,
    /** The wait from the end of one automatic move to the start of the next, in ms. */
    autoScrollInterval: option(time, 1000),
    /** `right` acts as Next and `left` as Previous. A marquee follows it too. */
    autoScrollDirection: option(choice(['right', 'left'] as const), 'right'),
    /** Hold autoplay under the mouse. The wait starts again when the mouse leaves. */
    autoScrollPauseOnHover: off,
    /** A click, drag or key in the carousel ends autoplay. */
    autoScrollStopOnInteraction: off,
    /** Show a Pause button whenever it moves by itself. */
    pauseButton: on,
  },
  builtInto: 'lite',
  isAskedFor: ({ autoScroll }) => autoScroll,
});
