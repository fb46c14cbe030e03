import { whole } from '../../options/kinds.js';
import { askedForBy } from '../../options/manifest.js';
import { option } from '../../options/option.js';

const MAX_ROWS = 100;

/** A page of several rows. */
export default askedForBy({
  /** How many rows a page holds. With more than one, a step is a page. */
  rows: option(whole(MAX_ROWS), 1),
});
