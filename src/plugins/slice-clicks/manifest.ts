import { manifest } from '../../options/manifest.js';

/** A click on a slice of an item brings it into view. */
export default manifest({ builtInto: 'lite' });
