import { warn } from '../../dom/warn.js';
import type { Feature } from '../../engine/feature.js';
import { ITEM_INTERVAL, ownIntervals } from '../../kit/playback.js';
import { time } from '../../options/kinds.js';
import { unquote } from '../../options/text.js';

function intervalOf(item?: HTMLElement): number | undefined {
  const text = unquote(item?.getAttribute(ITEM_INTERVAL) ?? '');
  if (!item || !text) return undefined;
  const interval = time.parse(text);
  if (interval === undefined) warn(item, `${ITEM_INTERVAL}="${text}" is not valid. Use ${time.allowed}.`);
  return interval;
}

/** Tells autoplay, which it must come before, how long the current item asks to stay. */
export const itemInterval: Feature = {
  name: "items' own intervals",
  isUsed: (options) => options.autoScroll,
  start(carousel) {
    return {
      onChange({ view }) {
        if (view) ownIntervals.set(carousel, intervalOf(carousel.items[carousel.position]));
      },
    };
  },
};
