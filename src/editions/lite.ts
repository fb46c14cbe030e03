import { warn } from '../dom/warn.js';
import type { Edition, OptionRule } from '../engine/edition.js';
import type { PageFeature } from '../engine/page-feature.js';
import { keepFocus } from '../features/access/focus.js';
import { CONTROL, CONTROL_ATTRIBUTES } from '../features/author-controls/attributes.js';
import { startAtTarget } from '../features/neighbours/pointed-at.js';
import { NEEDS_FULL_FILE } from '../kit/loaders.js';
import { ITEM_INTERVAL } from '../kit/playback.js';
import { even } from '../layouts/sizing/even.js';
import { ownWidths } from '../layouts/sizing/own-widths.js';
import { nameOf } from '../options/names.js';
import { DEFAULTS, type OptionKey } from '../options/table.js';
import { BASIC_FEATURES, BASIC_PAGE_FEATURES } from './basics.js';

const LEFT_OUT: readonly OptionKey[] = [
  'load',
  'loadPath',
  'lightbox',
  'peek',
  'vertical',
  'fade',
  'marquee',
  'thumbnailsFor',
  'hash',
  'clip',
  'buttonPlace',
  'center',
  'rows',
  'adaptiveHeight',
  'freeScroll',
  'scrollbar',
  'persist',
];

/** Puts back the default of whatever only the full file has, and says so in one warning. */
const leaveOut: OptionRule = (asked, container) => {
  const options = { ...asked };
  const missing: string[] = [];
  if (asked.resizingMethod === 'page') {
    missing.push('data-resize="page"');
    options.resizingMethod = 'stretch';
  }
  if (!Number.isInteger(asked.numItemsVisible)) {
    missing.push('a fraction in data-num-items-visible');
    options.numItemsVisible = Math.floor(asked.numItemsVisible);
  }
  for (const key of LEFT_OUT) {
    if (asked.isGiven.has(key) && asked[key] !== DEFAULTS[key]) missing.push(`data-${nameOf(key)}`);
    Object.assign(options, { [key]: DEFAULTS[key] });
  }
  if (missing.length) warn(container, `${missing.join(', ')} ${NEEDS_FULL_FILE}`);
  return options;
};

let hasWarnedOfAttributes = false;

/** The author's own controls and an item's own interval. A page may have dozens, and one warning is enough. */
const warnOfAttributes: PageFeature = {
  selector: `${CONTROL},[${ITEM_INTERVAL}]`,
  attributes: [...CONTROL_ATTRIBUTES, ITEM_INTERVAL],
  meet(element) {
    const name = warnOfAttributes.attributes?.find((attribute) => element.hasAttribute(attribute));
    if (!hasWarnedOfAttributes) warn(element, `${name} ${NEEDS_FULL_FILE}`);
    hasWarnedOfAttributes = true;
  },
};

export const LITE: Edition = {
  optionRules: [leaveOut],
  layouts: [even, ownWidths],
  features: [startAtTarget, ...BASIC_FEATURES, keepFocus],
  pageFeatures: [...BASIC_PAGE_FEATURES, warnOfAttributes],
};
