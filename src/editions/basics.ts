// The features that every edition has.
import type { Feature } from '../engine/feature.js';
import type { PageFeature } from '../engine/page-feature.js';
import { announce } from '../features/access/announce.js';
import { aria } from '../features/access/aria.js';
import { seam } from '../features/access/seam.js';
import { autoplay } from '../features/autoplay/autoplay.js';
import { holds } from '../features/autoplay/holds.js';
import { arrows } from '../features/controls/arrows.js';
import { buttonStyles } from '../features/controls/button-styles.js';
import { dots } from '../features/controls/dots.js';
import { keepApart } from '../features/controls/keep-apart.js';
import { pauseButton } from '../features/controls/pause-button.js';
import { drag } from '../features/input/drag.js';
import { itemClick } from '../features/input/item-click.js';
import { keys } from '../features/input/keys.js';
import { sliceClick } from '../features/input/slice-click.js';
import { wheel } from '../features/input/wheel.js';
import { holdWhileInUse } from '../features/media/in-use.js';
import { loadAhead } from '../features/media/load-ahead.js';
import { pauseMedia } from '../features/media/pause-media.js';
import { keepStyles } from '../features/neighbours/keep-styles.js';
import { showNewcomers } from '../features/neighbours/newcomers.js';
import { followPointing } from '../features/neighbours/pointed-at.js';
import { claimRoom } from '../features/neighbours/room.js';
import { hearLayers, stacking } from '../features/neighbours/stacking.js';
import { watchZoom } from '../kit/zoom.js';

/** The controls come in their tab order. */
export const BASIC_FEATURES: readonly Feature[] = [
  aria,
  seam,
  holds,
  pauseButton,
  arrows,
  dots,
  announce,
  buttonStyles,
  keepApart,
  autoplay,
  drag,
  wheel,
  keys,
  itemClick,
  sliceClick,
  loadAhead,
  pauseMedia,
  holdWhileInUse,
  stacking,
  claimRoom,
  keepStyles,
  showNewcomers,
];

export const BASIC_PAGE_FEATURES: readonly PageFeature[] = [hearLayers, followPointing, watchZoom];
