import { manifest } from '../../options/manifest.js';
import { CONTROL_ATTRIBUTES } from './attributes.js';

/** The author's own buttons, dots and status text. */
export default manifest({ attributes: CONTROL_ATTRIBUTES, takesClicks: true });
