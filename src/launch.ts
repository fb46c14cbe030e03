import { authorControls } from './controls/controls.js';
import { onAbort } from './dom/elements.js';
import { Carousel, type Feature } from './engine/carousel.js';
import { carousels } from './engine/registry.js';
import { announce } from './features/announce.js';
import { arrows } from './features/arrows.js';
import { autoplay } from './features/autoplay.js';
import { buttonStyles } from './features/button-styles.js';
import { dots } from './features/dots.js';
import { drag } from './features/drag.js';
import { keepFocus } from './features/focus.js';
import { hash } from './features/hash.js';
import { itemClick } from './features/item-click.js';
import { keys } from './features/keys.js';
import { lightbox } from './features/lightbox.js';
import { load } from './features/load.js';
import { marquee } from './features/marquee.js';
import { loadAhead, pauseMedia } from './features/media.js';
import { persist } from './features/persist.js';
import { playback } from './features/playback.js';
import { resize } from './features/resize.js';
import { thumbnails } from './features/thumbnails.js';
import { wheel } from './features/wheel.js';

/** Those that choose a position come first. Then the controls, in tab order, and last what rescues the focus. */
const FEATURES: Feature[] = [
  persist,
  hash,
  marquee,
  playback,
  arrows,
  dots,
  announce,
  buttonStyles,
  authorControls,
  autoplay,
  drag,
  wheel,
  keys,
  itemClick,
  thumbnails,
  lightbox,
  load,
  loadAhead,
  pauseMedia,
  resize,
  keepFocus,
];

/** Starts a carousel with every feature. It is laid out with the next flush. */
export function launch(container: HTMLElement): Carousel {
  const carousel = new Carousel(container);
  carousels.set(container, carousel);
  onAbort(carousel.signal, () => carousels.delete(container));
  for (const feature of FEATURES) feature(carousel);
  return carousel;
}
