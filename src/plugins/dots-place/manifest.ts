import { choice } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Dots that lie over the row. */
export default manifest({
  options: {
    /** Where the dots stand: under the row, or over its foot. */
    dotsPlace: option(choice(['below', 'over'] as const), 'below'),
  },
  isAskedFor: ({ dotsPlace }) => dotsPlace === 'over',
});
