import { manifest } from '../../options/manifest.js';

/** Loads pictures ahead, and pauses what leaves the view. */
export default manifest({ builtInto: 'core', isDeferred: true });
