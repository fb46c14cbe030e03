import { manifest } from '../../options/manifest.js';

/** Gets along with the page's other scripts, layers and links. */
export default manifest({ builtInto: 'core' });
