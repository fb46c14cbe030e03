// How the starter has its say on when a carousel starts.
import type { Engine } from './engine.js';

/** On `window`, so that any build takes the starter's styles off a container before it lays that out. */
export const RELEASE_HOLD = /* @__PURE__ */ Symbol.for('freighter.release');

export function releaseHold(container: HTMLElement): void {
  (window as { [RELEASE_HOLD]?: (held: HTMLElement) => void })[RELEASE_HOLD]?.(container);
}

let gate: (engine: Engine) => boolean = () => true;

/** A carousel that the gate turns away is asked about again when it next requests an update. */
export function setStartGate(mayStartNow: typeof gate): void {
  gate = mayStartNow;
}

export const mayUpdate = (engine: Engine): boolean => !engine.isNew || engine.isUsedByScript || gate(engine);
