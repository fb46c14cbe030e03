import { RESIZING_METHODS } from '../core/geometry.js';
import { MAX_VISIBLE } from '../core/numbers.js';
import { WRAPPING_METHODS } from '../core/wrapping.js';
import {
  type Kind,
  boolean,
  choice,
  declarations,
  easing,
  fractional,
  length,
  plainText,
  selector,
  size,
  speed,
  switchable,
  time,
  whole,
} from './kinds.js';
import { squash } from './text.js';

/** Any CSS properties in camel or kebab case, and `position: top | center | bottom`. */
export type ButtonStyle = Record<string, string | number>;

export const ENGLISH = {
  carousel: 'carousel',
  slide: 'slide',
  previous: 'Previous',
  next: 'Next',
  pause: 'Pause',
  play: 'Play',
  page: 'Go to page {page}',
  status: '{first}–{last} of {total}',
  close: 'Close',
  loading: 'Loading',
  failed: 'Could not load the items.',
  retry: 'Retry',
};
export type Labels = typeof ENGLISH;

export interface Option<Value> extends Kind<Value> {
  fallback: Value;
}

const option = <Value>(kind: Kind<Value>, fallback: NoInfer<Value>): Option<Value> => ({ ...kind, fallback });

/** Mentions breakpoints in the reference and in warnings, for the options that most often have them. */
const responsive = <Value>(kind: Kind<Value>): Kind<Value> => ({
  ...kind,
  allowed: `${kind.allowed}, or breakpoints such as "1 600:2"`,
});

const MAX_ROWS = 100;

const on = option(boolean, true);
const off = option(boolean, false);
const styles = option(declarations<ButtonStyle>('CSS'), {});

const wrapping = choice(WRAPPING_METHODS, 'wrap', (text) => {
  const loops = squash(text) === 'loop' || boolean.parse(text);
  if (loops === undefined) return undefined;
  return loops ? 'wrap-simple' : 'none';
});

/**
 * Every option. The types, the parsers, the watched attributes, the attribute reference and the builder
 * all come from this table; the comments are the reference's text.
 */
export const OPTIONS = {
  /** How items are sized; `page` keeps the page's own grid. Giving an item width changes the default to `none`. */
  resizingMethod: option(choice(RESIZING_METHODS, 'stretch'), 'stretch'),
  /** What happens at the ends. */
  wrappingMethod: option(wrapping, 'none'),
  /** Item width in px, or `auto` for each item's own width. */
  itemWidth: option(responsive(size), 225),
  /** Exact item height in px. Left out, it is at least 150 and grows to the tallest item; `auto` has no minimum. */
  itemHeight: option(responsive(size), 150),
  /** Space between items, in px. */
  itemSpacing: option(responsive(length), 0),
  /** How many items are in view. A fraction, such as 1.2, shows a slice of the next. */
  numItemsVisible: option(responsive(fractional(MAX_VISIBLE)), 1),
  /** How many items one step moves. */
  scrollBy: option(responsive(whole()), 1),
  /** Step by however many items are in view. */
  syncScrollWithVisibility: off,
  /** Off takes away the arrows, dots, drag, wheel and keys. Autoplay and script still move it. */
  scrollable: on,
  /** Move by itself. */
  autoScroll: off,
  /** The wait from the end of one automatic move to the start of the next, in ms. */
  autoScrollInterval: option(time, 1000),
  /** `right` acts as Next and `left` as Previous. A marquee follows it too. */
  autoScrollDirection: option(choice(['right', 'left'] as const), 'right'),
  /** Hold autoplay under the mouse. The wait starts again when the mouse leaves. */
  autoScrollPauseOnHover: off,
  /** A click, drag or key in the carousel ends autoplay. */
  autoScrollStopOnInteraction: off,
  /** How long a move takes in ms, whatever the distance. 0 is instant. */
  transitionDuration: option(time, 500),
  /** The wait before a move starts, in ms. */
  transitionDelay: option(time, 0),
  /** The easing of a move. */
  transitionTimingFunction: option(easing, 'ease-in-out'),
  /** CSS for both arrows. */
  buttonStyles: styles,
  /** CSS for the Previous arrow. */
  leftButtonStyles: styles,
  /** CSS for the Next arrow. */
  rightButtonStyles: styles,
  /** CSS for either arrow under the mouse. */
  buttonHoverStyles: styles,
  /** CSS for the Previous arrow under the mouse. */
  leftButtonHoverStyles: styles,
  /** CSS for the Next arrow under the mouse. */
  rightButtonHoverStyles: styles,
  /** Show a Pause button whenever it moves by itself. */
  pauseButton: on,
  /** Show the arrows. */
  buttons: on,
  /** Follow a swipe or a mouse drag. */
  draggable: on,
  /** Show a dot for each page. */
  dots: off,
  /** The words that visitors see and hear. */
  labels: option(
    declarations<Partial<Labels>>(Object.keys(ENGLISH).join(', '), (name) => name in ENGLISH),
    ENGLISH,
  ),
  /** The item shown first, counted from 1. */
  start: option(whole(), 1),
  /** Remember the position for this browser tab. */
  persist: off,
  /** Names the items, at any depth. */
  items: option(selector, ''),
  /** The URL of HTML or a JSON feed that replaces the items. */
  load: option(plainText, ''),
  /** Where the array is in a JSON feed, such as `data.products`. */
  loadPath: option(plainText, ''),
  /** Open an item in a dialog when it is clicked. */
  lightbox: off,
  /** Px kept on each side for the gap and the neighbour. `true` is 40. */
  peek: option(responsive(switchable(length, 40)), 0),
  /** Move up and down. */
  vertical: off,
  /** Cross-fade in place. */
  fade: off,
  /** Drift endlessly at this many px a second. `true` is 60. */
  marquee: option(switchable(speed, 60), 0),
  /** Names the carousel that these items select and follow. */
  thumbnailsFor: option(plainText, ''),
  /** Show the item whose id is in the address, and keep the address up to date. */
  hash: off,
  /** Off lets shadows, badges and menus reach outside the row. With `page` sizing the default is off. */
  clip: on,
  /** Where the arrows stand. `auto` is `below` if they would cover words or a control, and is the default with `page` sizing. */
  buttonPlace: option(choice(['over', 'outside', 'below', 'auto'] as const), 'over'),
  /** Keep the current item in the middle. */
  center: off,
  /** How many rows a page holds. With more than one, a step is a page. */
  rows: option(whole(MAX_ROWS), 1),
  /** Make the row as high as the tallest item in view. */
  adaptiveHeight: off,
  /** A drag or a trackpad moves it freely, and it rests anywhere. */
  freeScroll: off,
  /** Show a bar under the row, which can be dragged. */
  scrollbar: off,
};

export type OptionKey = keyof typeof OPTIONS;

/** Every option's value at one width. */
export type OptionValues = { [Key in keyof typeof OPTIONS]: (typeof OPTIONS)[Key]['fallback'] };

/** The options, and whether the carousel is on: the page sets that in the same ways, but script cannot. */
export type SettingValues = OptionValues & { isOn: boolean };
export type SettingKey = keyof SettingValues;

/** The options as script gives them. Text is read as an attribute would be, and `null` restores the default. */
export type CarouselProperties = {
  [Key in keyof OptionValues]?:
    OptionValues[Key] | (Key extends 'peek' | 'marquee' ? boolean : never) | (string & {}) | null;
};

export const OPTION_KEYS = Object.keys(OPTIONS) as OptionKey[];

export const isOptionKey = (name: string): name is OptionKey => Object.hasOwn(OPTIONS, name);

export const DEFAULTS = Object.fromEntries(
  OPTION_KEYS.map((key) => [key, OPTIONS[key].fallback]),
) as OptionValues;

/** The defaults that differ while the resizing method is `page`. */
export const PAGE_DEFAULTS: Partial<OptionValues> = { itemHeight: 'auto', clip: false, buttonPlace: 'auto' };
