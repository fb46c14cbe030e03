import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** The neighbours show beyond the container. */
export default askedForBy({
  /** Show the neighbours beyond the container, out to the window's edges. */
  bleed: off,
});
