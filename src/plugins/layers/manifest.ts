import { manifest } from '../../options/manifest.js';

/** Lets a modal, a menu or a blend in an item reach out of the carousel. */
export default manifest({ builtInto: 'lite' });
