import { manifest } from '../../options/manifest.js';

/** Keeps the controls of a carousel in an item clear of the outer one's. */
export default manifest({ builtInto: 'core', isDeferred: true });
