import { speed, switchable } from '../../options/kinds.js';
import { askedForBy } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** An endless drift. */
export default askedForBy({
  /** Drift endlessly at this many px a second. `true` is 60. */
  marquee: option(switchable(speed, 60), 0),
});
