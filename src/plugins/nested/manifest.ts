import { manifest } from '../../options/manifest.js';

/** Keeps a carousel in an item, and its controls, out of the outer one's way. */
export default manifest({ builtInto: 'lite' });
