/** Whether the browser has what a carousel cannot do without. Where it has not, the page keeps its own layout. */
export const isSupported = (): boolean =>
  'adoptedStyleSheets' in document &&
  'inert' in HTMLElement.prototype &&
  'findLast' in Array.prototype &&
  CSS.supports('(overflow: clip) and (translate: 0)');
