import { manifest } from '../../options/manifest.js';

/** Gets along with the page's other scripts and styles. */
export default manifest({ builtInto: 'lite', isDeferred: false });
