import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** A bar that shows the place, and can be dragged. */
export default manifest({
  options: {
    /** Show a bar under the row, which can be dragged. */
    scrollbar: off,
  },
  isAskedFor: ({ scrollbar }) => scrollbar,
  roomBelow: () => 24,
});
