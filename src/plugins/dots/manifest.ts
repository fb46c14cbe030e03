import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** A dot for each page. */
export default manifest({
  options: {
    /** Show a dot for each page. */
    dots: off,
  },
  builtInto: 'lite',
  isAskedFor: ({ dots }) => dots,
  roomBelow: () => 36,
});
