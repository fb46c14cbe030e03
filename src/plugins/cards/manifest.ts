import { effectManifest } from '../effects/manifest.js';

/** A stack, with the current item on top. The edges of the others show in the room that `peek` keeps. */
export default effectManifest('cards', { center: true, peek: 32 });
