import { length, switchable } from '../../options/kinds.js';
import { askedForBy } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Shows a slice of the neighbour at each end. */
export default askedForBy({
  /** Px kept on each side for the gap and the neighbour. `true` is 40. */
  peek: option(switchable(length, 40), 0),
});
