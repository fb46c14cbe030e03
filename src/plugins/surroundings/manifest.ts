import { manifest } from '../../options/manifest.js';

/** Fades and clips the controls with their row, where they stand outside it. */
export default manifest({ builtInto: 'lite' });
