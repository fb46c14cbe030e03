import { manifest } from '../../options/manifest.js';

/** Notices what a running carousel needs, and has the starter fetch it. */
export default manifest({ builtInto: 'starter' });
