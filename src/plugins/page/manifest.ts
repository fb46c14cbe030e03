import { manifest } from '../../options/manifest.js';

/** Keeps the look of the page's own grid. */
export default manifest({
  isAskedFor: ({ resizingMethod }) => resizingMethod === 'page',
  defaults: { itemHeight: 'auto', clip: false, buttonPlace: 'auto' },
});
