import { effectManifest } from '../effects/manifest.js';

/** The neighbours turn towards the current item, and tuck behind it. */
export default effectManifest('coverflow', { center: true, numItemsVisible: 2 });
