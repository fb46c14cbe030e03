/** The attributes that carry our state to the stylesheet. Only `VISIBLE` is public. */
export const ROW = 'data-freighter-row';
export const CELL = 'data-freighter-cell';
/** On the container and on wrappers. It never changes, since a change would restyle everything inside. */
export const HOLDER = 'data-freighter-holder';
export const PROBE = 'data-freighter-probe';
export const VISIBLE = 'data-freighter-visible';

/** Up to this many items are all displayed, which keeps the height steady. */
export const SHORT_LIST = 48;
/** With more than this many, not every item is asked whether the page hides it. */
export const LONG_LIST = 200;
/** Changing more elements than this at once meets steps that take a browser quadratic time. */
export const CROWD = 1500;

/** The words that apply, as one attribute value. */
export const words = (...candidates: unknown[]): string => candidates.filter(Boolean).join(' ');
