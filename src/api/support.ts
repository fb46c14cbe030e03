/**
 * Whether the browser is at least as new as `browserslist` in package.json says. Where it is not, the page keeps its own
 * layout. Safari gained adopted stylesheets in 16.4, and Chrome and Firefox `toSorted` in 110 and 115. A page may have
 * polyfills for those, but not for CSS.
 */
export const isSupported = (): boolean =>
  'adoptedStyleSheets' in document &&
  'inert' in HTMLElement.prototype &&
  'toSorted' in Array.prototype &&
  CSS.supports('(overflow: clip) and (translate: 0)');
