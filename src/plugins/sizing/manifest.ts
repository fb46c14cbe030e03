import { manifest } from '../../options/manifest.js';

/** Items of one size, by the resizing method. */
export default manifest({ builtInto: 'core' });
