import { manifest } from '../../options/manifest.js';

/** Sets aside the places and the height that a masonry script has written. `page` asks for it. */
export default manifest({});
