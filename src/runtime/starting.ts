// How the starter has its say on when a carousel starts.
import type { Engine } from './engine.js';

/** On `window`, so that any build takes the starter's styles off a container before it lays that out. */
export const RELEASE_HOLD = /* @__PURE__ */ Symbol.for('freighter.release');

export function releaseHold(container: HTMLElement): void {
  (window as { [RELEASE_HOLD]?: (held: HTMLElement) => void })[RELEASE_HOLD]?.(container);
}

interface StartGate {
  /** A carousel that is turned away is asked about again when it next requests an update. */
  mayStartNow: (engine: Engine) => boolean;
  /** Offers back a carousel whose grid, when first measured, turns out to need a plugin. Tells whether it was taken. */
  holdAgain: (engine: Engine, rowElement: Element) => boolean;
}

let gate: StartGate | undefined;

export function setStartGate(chosen: StartGate): void {
  gate = chosen;
}

const gateFor = (engine: Engine): StartGate | undefined =>
  engine.isNew && !engine.isUsedByScript ? gate : undefined;

export const mayUpdate = (engine: Engine): boolean => gateFor(engine)?.mayStartNow(engine) ?? true;

export const holdAgain = (engine: Engine, rowElement: Element): boolean =>
  gateFor(engine)?.holdAgain(engine, rowElement) ?? false;
