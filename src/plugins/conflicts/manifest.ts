import { manifest } from '../../options/manifest.js';

/** Settles options that have no meaning together. The plugins that have such options bring it along. */
export default manifest({});
