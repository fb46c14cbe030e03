import { manifest } from '../../options/manifest.js';

/** Has AOS and ScrollReveal show what a move brings in. */
export default manifest({ builtInto: 'lite' });
