// What every module of the package exports.
import type { FreighterEventMap } from '../runtime/events.js';

export type { ResizingMethod } from '../model/geometry.js';
export type { WrappingMethod } from '../model/wrapping.js';
export type { Labels } from '../options/labels.js';
export type { CarouselProperties } from '../options/table.js';
export type { ButtonStyle } from '../plugins/button-styles/manifest.js';
export type { FreighterEventMap };
export { Freighter } from './freighter.js';
export type { CarouselState } from './snapshot.js';
export type { FreighterPlugin } from './use.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the DOM's own map
  interface GlobalEventHandlersEventMap extends FreighterEventMap {}
}
