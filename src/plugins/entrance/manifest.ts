import { choice } from '../../options/kinds.js';
import { askedForBy } from '../../options/manifest.js';
import { option } from '../../options/option.js';

/** Words that come in, or a picture that grows. */
export default askedForBy({
  /** How an item arrives: its words `rise` or `fade` in, or its picture grows slowly (`zoom`) while it plays. */
  entrance: option(choice(['none', 'rise', 'fade', 'zoom'] as const), 'none'),
});
