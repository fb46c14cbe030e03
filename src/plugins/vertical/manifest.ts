import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Moves up and down. */
export default manifest({
  options: {
    /** Move up and down. */
    vertical: off,
  },
  isAskedFor: ({ vertical }) => vertical,
});
