import { choice } from '../../options/kinds.js';
import { manifest } from '../../options/manifest.js';
import { option } from '../../options/option.js';
import { hasDotsBelow } from '../dots/manifest.js';

/** The px that a look takes under the row beyond what plain dots do, as in room.css. */
const EXTRA_ROOM: Record<string, number> = { thumbnails: 40, titles: 24 };

/** Bars, numbers, thumbnails or titles for dots. */
export default manifest({
  options: {
    /** What the dots look like. Giving a look switches them on. */
    dotsLook: option(choice(['dots', 'bars', 'numbers', 'thumbnails', 'titles'] as const), 'dots'),
  },
  isAskedFor: ({ dotsLook }) => dotsLook !== 'dots',
  roomBelow: (values) => (hasDotsBelow(values) && EXTRA_ROOM[values.dotsLook]) || 0,
});
