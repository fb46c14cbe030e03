import { manifest } from '../../options/manifest.js';

/** Fills the view of a ring that has too few items. */
export default manifest({ builtInto: 'core', isDeferred: true });
