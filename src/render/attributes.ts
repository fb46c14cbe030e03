import { words } from '../dom/elements.js';
import type { Marks } from '../dom/marks.js';

// The attributes that carry our state to the stylesheets. Only `VISIBLE` and `CURRENT` are public.

export const VISIBLE = 'data-freighter-visible';
export const CURRENT = 'data-freighter-current';
/** On every running container, even while the page has its own layout. */
export const LIVE = 'data-freighter-live';
/** On the element that is laid out as the row. Its words select styles. */
export const ROW = 'data-freighter-row';
/** On what is displayed in the row. Its words select styles. */
export const CELL = 'data-freighter-cell';
/** On the row and on wrappers, whose other children it hides. It never changes, which would restyle them all. */
export const HOLDER = 'data-freighter-holder';
/** On a parked item, for rules about what it holds. With `CELL` in those, any change of word would restyle all of that. */
export const PARKED = 'data-freighter-parked';
/** Lifts our `display` while the page's own is read. */
export const PROBE = 'data-freighter-probe';

/** Later marks win, except that the words of `ROW` and of `CELL` add up. */
export function mergeMarks(...sources: (Marks | undefined)[]): Marks {
  const merged: Marks = {};
  for (const source of sources) {
    for (const name in source) {
      const value = source[name];
      if (value === undefined) continue;
      merged[name] = name === ROW || name === CELL ? words(merged[name], value) : value;
    }
  }
  return merged;
}
