import { choice } from '../../options/kinds.js';
import { askedForBy } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Dots that lie over the row. */
export default askedForBy({
  /** Where the dots stand: under the row, or over its foot. */
  dotsPlace: option(choice(['below', 'over'] as const), 'below'),
});
