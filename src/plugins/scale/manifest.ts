import { effectManifest } from '../effects/manifest.js';

/** The neighbours are smaller. */
export default effectManifest('scale', { center: true, numItemsVisible: 2 });
