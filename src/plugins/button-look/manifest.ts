import { choice } from '../../options/kinds.js';
import { askedForBy } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Arrows and Pause in the page's text colour. */
export default askedForBy({
  /** What the arrows and Pause look like: a disc, or in the page's text colour a ring or the sign alone. */
  buttonLook: option(choice(['disc', 'outline', 'plain'] as const), 'disc'),
});
