import { manifest } from '../../options/manifest.js';

/** Keeps the widths of a grid whose items are not all alike. `page` asks for it. */
export default manifest({});
