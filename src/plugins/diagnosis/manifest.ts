import { manifest } from '../../options/manifest.js';

/** Says why, when a page cannot work as asked. */
export default manifest({});
