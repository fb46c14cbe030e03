import { endProbes } from '../render/probe.js';
import type { Update } from './update.js';

/** A phase either writes to the page or reads from it, so that each read costs one layout for all carousels. */
export interface Phase {
  /** Done once, before the updates take their turns. */
  before?: () => void;
  write?: (update: Update) => void;
  read?: (update: Update) => void;
}

export const PHASES: readonly Phase[] = [
  { write: (update) => update.prepare() },
  { read: (update) => update.findItems() },
  { before: endProbes, write: (update) => update.arrangeOrBeginMeasuring() },
  { read: (update) => update.readMeasurement() },
  { before: endProbes, write: (update) => update.arrangeMeasured() },
  { read: (update) => update.measure() },
  { write: (update) => update.refit() },
  { read: (update) => update.inspect() },
  { write: (update) => update.publish() },
  // The features may have changed the row's height.
  { read: (update) => update.readControlsPlace() },
  { write: (update) => update.placeControls() },
];
