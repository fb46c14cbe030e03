import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Moves up and down. */
export default askedForBy({
  /** Move up and down. */
  vertical: off,
});
