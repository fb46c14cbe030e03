import { manifest } from '../../options/manifest.js';

/** Labels in the page's language. `accessibility` asks for it on a page that is not in English. */
export default manifest({});
