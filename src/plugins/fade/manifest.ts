import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Pages cross-fade in place. */
export default askedForBy({
  /** Cross-fade in place. */
  fade: off,
});
