import { plainText } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Items that select another carousel's. */
export default manifest({
  options: {
    /** Names the carousel that these items select and follow. */
    thumbnailsFor: option(plainText, ''),
  },
  isAskedFor: ({ thumbnailsFor }) => thumbnailsFor !== '',
  takesClicks: true,
});
