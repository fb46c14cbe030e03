import { length, switchable } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Shows a slice of the neighbour at each end. */
export default manifest({
  options: {
    /** Px kept on each side for the gap and the neighbour. `true` is 40. */
    peek: option(switchable(length, 40), 0),
  },
  isAskedFor: ({ peek }) => peek > 0,
});
