import { RESIZING_METHODS } from '../model/geometry.js';
import { MAX_VISIBLE } from '../model/numbers.js';
import { WRAPPING_METHODS } from '../model/wrapping.js';
import { boolean, choice, textIn, fractional, length, selector, size, time, whole } from './kinds.js';
import type { Labels } from './labels.js';
import { type ValuesOf, off, on, option } from './option.js';
import { squash } from './text.js';

const wrapping = choice(WRAPPING_METHODS, 'wrap', (text) => {
  const loops = squash(text) === 'loop' || boolean.parse(text);
  if (loops === undefined) return undefined;
  return loops ? 'wrap-simple' : 'none';
});

/** The options that belong to no plugin. */
export const CORE_OPTIONS = {
  /** How items are sized; `page` keeps the page's own grid. Giving an item width changes the default to `none`. */
  resizingMethod: option(choice(RESIZING_METHODS, 'stretch'), 'stretch'),
  /** What happens at the ends. */
  wrappingMethod: option(wrapping, 'none'),
  /** Item width in px, or `auto` for each item's own width. */
  itemWidth: option(size, 225),
  /** Exact item height in px. Left out, it is at least 150 and grows to the tallest item; `auto` has no minimum. */
  itemHeight: option(size, 150),
  /** Space between items, in px. */
  itemSpacing: option(length, 0),
  /** How many items are in view. A fraction, such as 1.2, shows a slice of the next. */
  numItemsVisible: option(fractional(MAX_VISIBLE), 1),
  /** How many items one step moves. */
  scrollBy: option(whole(), 1),
  /** Step by however many items are in view. */
  syncScrollWithVisibility: off,
  /** Off takes away the arrows, dots, drag, wheel and keys. Autoplay and script still move it. */
  scrollable: on,
  /** How long a move takes in ms, whatever the distance. 0 is instant. */
  transitionDuration: option(time, 500),
  /** The wait before a move starts, in ms. */
  transitionDelay: option(time, 0),
  /** The easing of a move. */
  transitionTimingFunction: option(textIn<string>('easing'), 'ease-in-out'),
  /** The words that visitors see and hear. */
  labels: option(textIn<Partial<Labels>>('labels'), {}),
  /** The item shown first, counted from 1. */
  start: option(whole(), 1),
  /** Names the items, at any depth. */
  items: option(selector, ''),
};

export type CoreValues = ValuesOf<typeof CORE_OPTIONS>;
