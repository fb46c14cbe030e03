import { manifest } from '../../options/manifest.js';

/** Shows what a link, a form or an editor points at. */
export default manifest({ builtInto: 'lite' });
