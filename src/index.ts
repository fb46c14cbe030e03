import { Freighter } from './api/freighter.js';
import { FULL } from './editions/full.js';
import type { FreighterEventMap } from './engine/events.js';
import { useEdition } from './watch/edition.js';

useEdition(FULL);

export { Freighter, Freighter as default };
export type { ResizingMethod } from './core/geometry.js';
export type { WrappingMethod } from './core/wrapping.js';
export type { FreighterEventMap } from './engine/events.js';
export type { ButtonStyle, CarouselProperties, Labels } from './options/table.js';
export type { CarouselState } from './api/snapshot.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the DOM's own map
  interface GlobalEventHandlersEventMap extends FreighterEventMap {}
}
