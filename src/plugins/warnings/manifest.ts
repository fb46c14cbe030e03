import { manifest } from '../../options/manifest.js';

/** The words for a bad value or a misspelt option. */
export default manifest({ builtInto: 'lite' });
