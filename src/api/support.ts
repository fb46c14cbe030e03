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

/** Makes every method of an instance do nothing, so that a page's script goes on in a browser that is too old. */
export function makeIdle(instance: object): void {
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(instance)))
    Object.assign(instance, { [name]: () => Promise.resolve() });
}
