import { manifest } from '../../options/manifest.js';

/** Keeps an upright picture from making a row of wide ones taller. `page` asks for it. */
export default manifest({});
