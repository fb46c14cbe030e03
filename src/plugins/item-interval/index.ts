import { warn } from '../../dom/warn.js';
import { allowedBy } from '../../options/allowed.js';
import { time } from '../../options/kinds.js';
import { unquote } from '../../options/text.js';
import type { Feature, Plugin } from '../../runtime/plugin.js';
import { ownIntervals } from '../shared/playback.js';
import { ITEM_INTERVAL } from './manifest.js';

function intervalOf(item?: HTMLElement): number | undefined {
  const text = unquote(item?.getAttribute(ITEM_INTERVAL) ?? '');
  if (!item || !text) return undefined;
  const interval = time.parse(text);
  if (interval === undefined) warn(item, `${ITEM_INTERVAL}="${text}" is not valid. Use ${allowedBy(time)}.`);
  return interval;
}

/** Tells autoplay how long the current item asks to stay. */
const feature: Feature = {
  precedence: 'early',
  isUsed: (options) => options.autoScroll,
  start(carousel) {
    return {
      onChange({ view }) {
        if (view) ownIntervals.set(carousel, intervalOf(carousel.items[carousel.position]));
      },
    };
  },
};

export const itemInterval: Plugin = { name: 'itemInterval', features: [feature] };
