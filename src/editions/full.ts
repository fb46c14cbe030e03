import type { Edition } from '../engine/edition.js';
import { keepFocus } from '../features/access/focus.js';
import { pressableItems } from '../features/access/pressable-items.js';
import { authorControls, findAuthorControls } from '../features/author-controls/index.js';
import { drift } from '../features/autoplay/drift.js';
import { lightbox } from '../features/lightbox/index.js';
import { load } from '../features/load/index.js';
import { hash } from '../features/position/hash.js';
import { persist } from '../features/position/persist.js';
import { thumbnails } from '../features/position/thumbnails.js';
import { settleConflicts } from '../layouts/conflicts.js';
import { peek } from '../layouts/peek.js';
import { even } from '../layouts/sizing/even.js';
import { ownWidths } from '../layouts/sizing/own-widths.js';
import { vertical } from '../layouts/sizing/vertical.js';
import { fade } from '../layouts/travel/fade.js';
import { marquee } from '../layouts/travel/marquee.js';
import { BASIC_FEATURES } from './basics.js';

export const FULL: Edition = {
  optionRules: [settleConflicts],
  layouts: [even, ownWidths, vertical, peek, fade, marquee],
  // Those that choose a position come first, and last what rescues the focus.
  features: [
    persist,
    hash,
    drift,
    ...BASIC_FEATURES,
    authorControls,
    pressableItems,
    thumbnails,
    lightbox,
    load,
    keepFocus,
  ],
  pageFeatures: [findAuthorControls],
};
