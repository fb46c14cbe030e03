import { speed, switchable } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** An endless drift. */
export default manifest({
  options: {
    /** Drift endlessly at this many px a second. `true` is 60. */
    marquee: option(switchable(speed, 60), 0),
  },
  isAskedFor: ({ marquee }) => marquee > 0,
});
