import { askedForBy } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Keeps the address up to date. */
export default askedForBy({
  /** Show the item whose id is in the address, and keep the address up to date. */
  hash: off,
});
