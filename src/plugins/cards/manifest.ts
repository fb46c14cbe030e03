import { effectManifest } from '../effects/manifest.js';

/** A stack, with the current item on top. */
export default effectManifest('cards', { center: true });
