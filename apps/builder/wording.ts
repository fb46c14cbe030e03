// Plain words and an order for the options. One that is not listed still gets a control, under "More".
import { FIRST_WAIT, IS_ON, OPTIONS, type Option } from './options.js';

export interface Wording {
  title: string;
  hint?: string;
  /** What a bare number means. */
  unit?: 'px' | 'seconds' | 'px a second';
  /** Shown in an empty box, where the default is no single value. */
  placeholder?: string;
  choices?: Record<string, string>;
  /** It has phone, tablet and desktop boxes from the start. */
  isByScreen?: boolean;
}

type Group = Record<string, Wording>;

const COMMON: Group = {
  'num-items-visible': {
    title: 'Items in view',
    hint: 'A number such as 1.2 shows a slice of the next item.',
    isByScreen: true,
  },
  [IS_ON]: {
    title: 'Carousel on',
    hint: 'Where it is off, the page has its own layout.',
    isByScreen: true,
  },
  wrap: {
    title: 'At the ends',
    choices: {
      none: 'Stop',
      'wrap-simple': 'Loop endlessly',
      'wrap-smart': 'Loop, and always restart at the first',
      'wrap-rewind': 'Slide back to the start',
    },
  },
  buttons: { title: 'Arrows' },
  dots: { title: 'Dots' },
  'dots-look': {
    title: 'Look of the dots',
    choices: {
      dots: 'Dots',
      bars: 'Bars that fill while it plays',
      numbers: 'Numbers, as in 3 / 9',
      thumbnails: 'Thumbnails of the pictures',
      titles: 'Tabs with the headings',
    },
  },
  'auto-scroll': { title: 'Play automatically' },
  'auto-scroll-interval': { title: 'Wait between moves', unit: 'seconds' },
  lightbox: { title: 'Lightbox', hint: 'A click on a picture shows it large.' },
};

const ARROW_CSS = 'color: white; background: navy';

const FOLDED: Record<string, Group> = {
  Design: {
    effect: {
      title: 'Effect',
      hint: 'With an effect, “Items in view” sets how wide the current item is.',
      choices: {
        none: 'None',
        scale: 'Smaller neighbours',
        coverflow: 'Coverflow',
        cards: 'A stack of cards',
        custom: 'My own, in CSS',
      },
    },
    fade: { title: 'Fade', hint: 'Fade from one to the next, without sliding.' },
    entrance: {
      title: 'When an item arrives',
      choices: {
        none: 'Nothing more happens',
        rise: 'Its words rise in',
        fade: 'Its words fade in',
        zoom: 'Its picture grows while it plays',
      },
    },
    bleed: { title: 'Run out to the window’s edge', hint: 'The neighbours show beside the row.' },
    'button-look': {
      title: 'Look of the arrows',
      choices: { disc: 'On a disc', outline: 'In a ring', plain: 'The arrow alone' },
    },
    'dots-place': {
      title: 'Where the dots stand',
      choices: { below: 'Below the row', over: 'Over the foot of the row' },
    },
  },
  'Size and spacing': {
    'item-spacing': { title: 'Space between items', unit: 'px' },
    'item-height': {
      title: 'Item height',
      unit: 'px',
      placeholder: 'Auto',
      hint: 'Left empty, the row is as high as its tallest item.',
    },
    'item-width': {
      title: 'Item width',
      unit: 'px',
      placeholder: 'Auto',
      hint: 'Type “auto” to let each item keep its own width.',
    },
    resize: {
      title: 'How items are sized',
      choices: {
        page: 'As my page has them',
        stretch: 'Stretch to fill the row',
        'stretch-scale': 'Stretch, and keep their shape',
        none: 'Fixed size, centred',
        'stretch-gap': 'Fixed size, spread out',
        'stretch-populate': 'Fixed size, as many as fit',
      },
    },
    'adaptive-height': { title: 'Height follows the items in view' },
    clip: {
      title: 'Cut off what sticks out',
      hint: 'Off lets shadows, badges and menus reach outside the row.',
    },
  },
  Layout: {
    rows: { title: 'Rows' },
    center: { title: 'Keep the current item in the middle' },
    peek: { title: 'Peek', unit: 'px', hint: 'Room on each side for a slice of the neighbours.' },
    vertical: { title: 'Vertical', hint: 'Move up and down.' },
  },
  Controls: {
    'button-place': {
      title: 'Where the arrows stand',
      choices: {
        auto: 'Wherever they cover no words',
        over: 'Over the row’s edges',
        outside: 'Beside the row',
        below: 'Below the row',
      },
    },
    scrollbar: { title: 'Scrollbar', hint: 'A bar under the row, which can be dragged.' },
    draggable: { title: 'Swipe and drag' },
    'free-scroll': { title: 'Free scrolling', hint: 'After a swipe it glides, and rests anywhere.' },
    scrollable: { title: 'Visitors can move it', hint: 'Off takes away the arrows, dots, swiping and keys.' },
    'lightbox-history': {
      title: 'Back closes the lightbox',
      hint: 'The browser’s Back button, as on a phone.',
    },
  },
  Moving: {
    'scroll-by': { title: 'Items per step' },
    'sync-scroll-with-visibility': {
      title: 'Move a page at a time',
      hint: 'A step is all the items in view.',
    },
    'transition-duration': { title: 'Time for a move', unit: 'seconds' },
    'transition-delay': { title: 'Delay before a move', unit: 'seconds' },
    'transition-timing-function': {
      title: 'Easing',
      hint: 'How a move speeds up and slows down: linear, ease-in, ease-out or ease-in-out.',
    },
    start: { title: 'Start at item' },
    persist: { title: 'Remember the position', hint: 'For a visitor who comes back to the page.' },
    hash: { title: 'Deep links', hint: 'The page’s address names the item in view. Each item needs an id.' },
  },
  Autoplay: {
    marquee: { title: 'Drift speed', unit: 'px a second', hint: 'Above 0, it drifts without stopping.' },
    'auto-scroll-direction': { title: 'Direction', choices: { right: 'Forwards', left: 'Backwards' } },
    'auto-scroll-pause-on-hover': { title: 'Pause under the mouse' },
    'auto-scroll-stop-on-interaction': { title: 'Stop once a visitor uses it' },
    'pause-button': { title: 'Pause button', hint: 'Visitors who read slowly need it.' },
    [FIRST_WAIT]: {
      title: 'Wait on the first item',
      unit: 'seconds',
      placeholder: 'Same',
      hint: 'This goes on the item itself, and any item can have it.',
    },
  },
  'Arrow styles': {
    'button-styles': { title: 'Both arrows', placeholder: ARROW_CSS, hint: 'These six boxes take CSS.' },
    'left-button-styles': { title: 'Previous arrow' },
    'right-button-styles': { title: 'Next arrow' },
    'button-hover-styles': { title: 'Both arrows under the mouse' },
    'left-button-hover-styles': { title: 'Previous arrow under the mouse' },
    'right-button-hover-styles': { title: 'Next arrow under the mouse' },
  },
  'Words and content': {
    labels: {
      title: 'Labels',
      placeholder: 'previous: Back; next: Forward',
      hint: 'The words that visitors see and hear. Left empty, they follow the page’s language.',
    },
    items: {
      title: 'Item selector',
      hint: 'Only if the wrong things become items. For the class card, type .card.',
    },
    'thumbnails-for': {
      title: 'Thumbnails for',
      hint: 'The id of a carousel that these items should steer.',
    },
    load: { title: 'Load items from', hint: 'The address of a piece of HTML or a JSON feed.' },
    'load-path': {
      title: 'Path in the feed',
      hint: 'Where the list is in a JSON feed, such as data.products.',
    },
  },
};

const LISTED = new Map([COMMON, ...Object.values(FOLDED)].flatMap((group) => Object.entries(group)));

export const wordingOf = ({ name, description }: Option): Wording =>
  LISTED.get(name) ?? { title: name, hint: description };

export const COMMON_NAMES = Object.keys(COMMON);

/** Each heading, with the names of its options. */
export const FOLDED_GROUPS = [
  ...Object.entries(FOLDED).map(([heading, group]) => ({ heading, names: Object.keys(group) })),
  { heading: 'More', names: [...OPTIONS.keys()].filter((name) => !LISTED.has(name)) },
].filter(({ names }) => names.length);
