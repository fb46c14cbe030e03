import type { Edition } from '../engine/edition.js';
import { keepFocus } from '../features/access/focus.js';
import { pressableItems } from '../features/access/pressable-items.js';
import { translate } from '../features/access/translate.js';
import { authorControls, findAuthorControls } from '../features/author-controls/index.js';
import { drift } from '../features/autoplay/drift.js';
import { itemInterval } from '../features/autoplay/item-interval.js';
import { controlsBelow } from '../features/controls/button-place.js';
import { scrollbar } from '../features/controls/scrollbar.js';
import { freeDrag } from '../features/free-scroll/drag.js';
import { freeWheel } from '../features/free-scroll/wheel.js';
import { heightInMotion } from '../features/height-in-motion.js';
import { lightbox } from '../features/lightbox/index.js';
import { load } from '../features/load/index.js';
import { startAtTarget } from '../features/neighbours/pointed-at.js';
import { diagnosis } from '../features/page-look/diagnosis.js';
import { remeasure } from '../features/page-look/remeasure.js';
import { hash } from '../features/position/hash.js';
import { persist } from '../features/position/persist.js';
import { thumbnails } from '../features/position/thumbnails.js';
import { adaptiveHeight } from '../layouts/adaptive-height.js';
import { arrowsOutside } from '../layouts/arrows-outside.js';
import { center } from '../layouts/center.js';
import { settleConflicts } from '../layouts/conflicts.js';
import { pageLook } from '../layouts/page/index.js';
import { peek } from '../layouts/peek.js';
import { rows } from '../layouts/rows.js';
import { even } from '../layouts/sizing/even.js';
import { ownWidths } from '../layouts/sizing/own-widths.js';
import { vertical } from '../layouts/sizing/vertical.js';
import { fade } from '../layouts/travel/fade.js';
import { free } from '../layouts/travel/free.js';
import { marquee } from '../layouts/travel/marquee.js';
import { unclipped } from '../layouts/unclipped.js';
import { BASIC_FEATURES, BASIC_PAGE_FEATURES } from './basics.js';

export const FULL: Edition = {
  optionRules: [settleConflicts, translate],
  layouts: [
    even,
    ownWidths,
    pageLook,
    vertical,
    peek,
    arrowsOutside,
    fade,
    marquee,
    free,
    center,
    rows,
    adaptiveHeight,
    unclipped,
  ],
  // Those that choose a position come first, and last what rescues the focus.
  features: [
    persist,
    startAtTarget,
    hash,
    drift,
    controlsBelow,
    itemInterval,
    ...BASIC_FEATURES,
    freeDrag,
    freeWheel,
    scrollbar,
    heightInMotion,
    authorControls,
    pressableItems,
    thumbnails,
    lightbox,
    load,
    remeasure,
    diagnosis,
    keepFocus,
  ],
  pageFeatures: [...BASIC_PAGE_FEATURES, findAuthorControls],
};
