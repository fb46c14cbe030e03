import { manifest } from '../../options/manifest.js';

/** Slices that overlap, or hang out of the row. The plugins that have such slices bring it along. */
export default manifest({});
