import { manifest } from '../../options/manifest.js';

/** Lets Tab reach our controls in a modal whose script traps the focus. */
export default manifest({ builtInto: 'lite' });
