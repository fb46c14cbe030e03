import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** In px, as in scrollbar-room.css. */
export const SCROLLBAR_ROOM = 24;

/** A bar that shows the place, and can be dragged. */
export default manifest({
  options: {
    /** Show a bar under the row, which can be dragged. */
    scrollbar: off,
  },
  isAskedFor: ({ scrollbar }) => scrollbar,
  roomBelow: () => SCROLLBAR_ROOM,
});
