import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** The view may rest between items. */
export default askedForBy({
  /** A drag or a trackpad moves it freely, and it rests anywhere. */
  freeScroll: off,
});
