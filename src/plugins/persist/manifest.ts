import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Remembers the position. */
export default askedForBy({
  /** Remember the position for this browser tab. */
  persist: off,
});
