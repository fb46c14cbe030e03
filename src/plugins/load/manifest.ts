import { plainText } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Replaces the items from a URL. */
export default manifest({
  options: {
    /** The URL of HTML or a JSON feed that replaces the items. */
    load: option(plainText, ''),
    /** Where the array is in a JSON feed, such as `data.products`. */
    loadPath: option(plainText, ''),
  },
  isAskedFor: ({ load }) => load !== '',
});
