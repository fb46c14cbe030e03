import { manifest } from '../../options/manifest.js';

/** Each item keeps its own width. */
export default manifest({
  builtInto: 'lite',
  isAskedFor: ({ itemWidth }) => itemWidth === 'auto',
});
