import { manifest } from '../../options/manifest.js';
import { on } from '../../options/option.js';

/** Drag, swipe, wheel, keys and clicks. */
export default manifest({
  options: {
    /** Follow a swipe or a mouse drag. */
    draggable: on,
  },
  builtInto: 'core',
});
