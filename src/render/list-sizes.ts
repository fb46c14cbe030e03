/** Up to this many items are all displayed, which keeps the height steady. */
export const SHORT_LIST = 48;
/** With more than this many, not every item is asked whether the page hides it. */
export const LONG_LIST = 200;
/** Changing more elements than this at once meets steps that take a browser quadratic time. */
export const CROWD = 1500;
