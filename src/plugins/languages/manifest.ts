import { manifest } from '../../options/manifest.js';

/** Labels in the page's language. */
export default manifest({});
