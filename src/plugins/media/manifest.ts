import { manifest } from '../../options/manifest.js';

/** Loads pictures ahead, pauses what leaves the view, and holds autoplay for what is playing. */
export default manifest({ builtInto: 'lite' });
