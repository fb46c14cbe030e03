import { manifest } from '../../options/manifest.js';

/** The order of Tab, and a focus ring that can be seen. */
export default manifest({ builtInto: 'core', isDeferred: true });
