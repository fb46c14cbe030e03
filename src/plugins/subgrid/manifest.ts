import { manifest } from '../../options/manifest.js';

/** Lines up the parts of cards that are on a subgrid. `sizing` asks for it. */
export default manifest({ builtInto: 'lite' });
