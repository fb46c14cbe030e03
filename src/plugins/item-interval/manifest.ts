import { manifest } from '../../options/manifest.js';

export const ITEM_INTERVAL = 'data-freighter-interval';

/** An item may ask autoplay for a wait of its own. */
export default manifest({ attributes: [ITEM_INTERVAL] });
