import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** The row is as high as the tallest item in view. */
export default askedForBy({
  /** Make the row as high as the tallest item in view. */
  adaptiveHeight: off,
});
