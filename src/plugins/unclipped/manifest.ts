import { askedForBy } from '../../options/manifest.js';
import { on } from '../../options/option.js';

/** Lets shadows and menus reach outside the row. */
export default askedForBy({
  /** Off lets shadows, badges and menus reach outside the row. With `page` sizing the default is off. */
  clip: on,
});
