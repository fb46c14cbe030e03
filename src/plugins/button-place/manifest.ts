import { choice } from '../../options/kinds.js';
import { askedForBy } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Arrows beside the row or under it. */
export default askedForBy({
  /** Where the arrows stand. `auto` is `below` if they would cover words or a control, and is the default with `page` sizing. */
  buttonPlace: option(choice(['over', 'outside', 'below', 'auto'] as const), 'over'),
});
