import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** The current item stands in the middle. */
export default askedForBy({
  /** Keep the current item in the middle. */
  center: off,
});
