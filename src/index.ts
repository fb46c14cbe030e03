import type { FreighterEventMap } from './events.js';
import { Freighter } from './freighter.js';

export { Freighter, Freighter as default };
export type { ResizingMethod } from './core/geometry.js';
export type { WrappingMethod } from './core/wrapping.js';
export type { FreighterEventMap } from './events.js';
export type { ButtonStyle, CarouselProperties, Labels } from './options/table.js';
export type { CarouselState } from './state.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the DOM's own map
  interface GlobalEventHandlersEventMap extends FreighterEventMap {}
}
