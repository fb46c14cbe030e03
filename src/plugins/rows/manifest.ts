import { whole } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';

const MAX_ROWS = 100;

/** A page of several rows. */
export default manifest({
  options: {
    /** How many rows a page holds. With more than one, a step is a page. */
    rows: option(whole(MAX_ROWS), 1),
  },
  isAskedFor: ({ rows }) => rows > 1,
});
