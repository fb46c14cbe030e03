import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Remembers the position. */
export default manifest({
  options: {
    /** Remember the position for this browser tab. */
    persist: off,
  },
  isAskedFor: ({ persist }) => persist,
});
