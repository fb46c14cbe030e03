// Friendly titles and an order for the options. One that is not listed still gets a control, under "More".
import { OPTIONS } from './options.js';

const LISTED = {
  'Size and spacing': {
    'num-items-visible': 'Items in view',
    'item-spacing': 'Space between items',
    'item-height': 'Item height',
    'item-width': 'Item width',
    resize: 'Resizing method',
  },
  Moving: {
    wrap: 'At the ends',
    'scroll-by': 'Items per step',
    'sync-scroll-with-visibility': 'Move a page at a time',
    'transition-duration': 'Duration',
    'transition-delay': 'Delay',
    'transition-timing-function': 'Easing',
    start: 'Start at item',
    persist: 'Remember the position',
  },
  Controls: {
    buttons: 'Arrows',
    dots: 'Dots',
    draggable: 'Swipe and drag',
    scrollable: 'Visitors can move it',
    lightbox: 'Lightbox',
    labels: 'Labels',
  },
  Autoplay: {
    'auto-scroll': 'Play automatically',
    'auto-scroll-interval': 'Wait between moves',
    'auto-scroll-direction': 'Direction',
    'auto-scroll-pause-on-hover': 'Pause on hover',
    'auto-scroll-stop-on-interaction': 'Stop when used',
    'pause-button': 'Pause button',
  },
  Layout: {
    peek: 'Peek',
    vertical: 'Vertical',
    fade: 'Fade',
    marquee: 'Marquee speed',
    'thumbnails-for': 'Thumbnails for',
    hash: 'Deep links',
  },
  'Arrow styles': {
    'button-styles': 'Both arrows',
    'left-button-styles': 'Previous arrow',
    'right-button-styles': 'Next arrow',
    'button-hover-styles': 'Both arrows on hover',
    'left-button-hover-styles': 'Previous arrow on hover',
    'right-button-hover-styles': 'Next arrow on hover',
  },
  Content: { items: 'Item selector', load: 'Load items from', 'load-path': 'Path in the feed' },
};

const TITLES = Object.assign({}, ...Object.values(LISTED));

export const titleOf = (name) => TITLES[name] ?? name;

/** Each heading, with the names of its options. */
export const GROUPS = [
  ...Object.entries(LISTED).map(([heading, titles]) => [heading, Object.keys(titles)]),
  ['More', [...OPTIONS.keys()].filter((name) => !TITLES[name])],
].filter(([, names]) => names.length);
