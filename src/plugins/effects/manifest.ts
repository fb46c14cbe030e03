import { choice } from '../../options/kinds.js';
import { type Manifest, manifest } from '../../options/manifest.js';
import { type Option, option } from '../../options/option.js';

const EFFECTS = ['none', 'scale', 'coverflow', 'cards', 'custom'] as const;
type Effect = (typeof EFFECTS)[number];

/** The manifest of the plugin that draws one effect. */
export const effectManifest = (
  name: Effect,
  defaults?: Manifest['defaults'],
): Manifest<{ effect: Option<Effect> }> => ({
  isAskedFor: ({ effect }) => effect === name,
  defaults,
});

/** Poses items around the current one. The effects that do so bring it along. */
export default manifest({
  options: {
    /** How items look on their way past. `scale` and `coverflow` show two items' width unless told otherwise. */
    effect: option(choice(EFFECTS), 'none'),
  },
});
