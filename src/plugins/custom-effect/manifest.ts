import { effectManifest } from '../effects/manifest.js';

/** Gives each item `--freighter-offset`, for effects of the page’s own. */
export default effectManifest('custom');
