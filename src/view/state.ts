/** The attributes that carry our state to the stylesheet. Only `VISIBLE` is public. */
export const ROW = 'data-freighter-row';
export const CELL = 'data-freighter-cell';
export const PROBE = 'data-freighter-probe';
export const VISIBLE = 'data-freighter-visible';

/** Up to this many items are all displayed, which keeps the height steady. */
export const SHORT_LIST = 48;

/** The words that apply, as one attribute value. */
export const words = (...candidates: unknown[]): string => candidates.filter(Boolean).join(' ');
