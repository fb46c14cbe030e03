import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Pages cross-fade in place. */
export default manifest({
  options: {
    /** Cross-fade in place. */
    fade: off,
  },
  isAskedFor: ({ fade }) => fade,
});
