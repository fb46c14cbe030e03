import { manifest } from '../../options/manifest.js';

/** A count such as 1.2, which shows a slice of the next item. */
export default manifest({
  isAskedFor: ({ numItemsVisible }) => numItemsVisible % 1 > 0,
});
