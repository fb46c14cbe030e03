import { manifest } from '../../options/manifest.js';
import { off } from '../../options/option.js';

/** Opens an item in a dialog. */
export default manifest({
  options: {
    /** Open an item in a dialog when it is clicked. */
    lightbox: off,
    /** Let the browser's Back button close the lightbox. */
    lightboxHistory: off,
  },
  isAskedFor: ({ lightbox }) => lightbox,
  takesClicks: true,
});
