import { manifest } from '../../options/manifest.js';
import { on } from '../../options/option.js';

/** Previous and Next, and the controls' place above the items. */
export default manifest({
  options: {
    /** Show the arrows. */
    buttons: on,
  },
  builtInto: 'core',
});
