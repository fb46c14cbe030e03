// A carousel starts when its parts have come. Of those that are held, the ones on the screen go first, and each has a task to itself.
import { onAbort } from '../dom/events.js';
import { nearScreen } from '../dom/shared-observers.js';
import type { Given } from '../options/settings.js';
import type { Engine } from '../runtime/engine.js';
import { isInstalled } from '../runtime/installed.js';
import { pluginsOnTheirWay } from '../runtime/missing-plugins.js';
import { engines } from '../runtime/registry.js';
import { pluginsByContainer } from './clicks.js';
import { held, hold, release } from './hold.js';
import { pluginsFor, readGiven } from './needs.js';
import { fetchPlugins } from './supplier.js';
import { lookSoon } from './watch.js';

/** In ms: how long a busy page may put that moment off, and the wait where the browser names no such moments. */
const LONGEST_WAIT = 2000;
const SHORT_WAIT = 50;

const far = new Set<Engine>();
const due = new WeakSet<Engine>();
let isIdleStartPlanned = false;

function start(engine?: Engine): void {
  if (!engine) return;
  far.delete(engine);
  nearScreen.remove(engine.container, startIfNear);
  due.add(engine);
  if (engine.isNew) engine.requestUpdate();
}

function startIfNear(entries: IntersectionObserverEntry[]): void {
  for (const { target, isIntersecting } of entries) if (isIntersecting) start(engines.get(target));
}

function startWhenIdle(): void {
  if (isIdleStartPlanned || !far.size) return;
  isIdleStartPlanned = true;
  function startNext(): void {
    isIdleStartPlanned = false;
    start([...far][0]);
    startWhenIdle();
  }
  // Safari has no such callback.
  if (typeof requestIdleCallback === 'function') requestIdleCallback(startNext, { timeout: LONGEST_WAIT });
  else setTimeout(startNext, SHORT_WAIT);
}

function isOnScreen(container: Element): boolean {
  const { top, bottom } = container.getBoundingClientRect();
  return bottom >= 0 && top <= innerHeight;
}

/** The author's own controls find their carousel by its marks, and show its state from the first. */
const mustHurry = (): boolean => isInstalled('authorControls');

function holdUntil(engine: Engine, given: Given, arrival: Promise<unknown>): void {
  held.set(engine.container, given);
  void arrival.then(() => engine.isNew && engine.requestUpdate());
}

export function mayStartNow(engine: Engine): boolean {
  const { container, settings, signal } = engine;
  const given = readGiven(container, settings.rules);
  const plugins = pluginsFor(container, given);
  pluginsByContainer.set(container, plugins);
  const arrival = fetchPlugins(plugins);
  if (!arrival && (!held.has(container) || due.has(engine) || mustHurry())) return true;

  onAbort(signal, () => release(container));
  if (arrival) {
    holdUntil(engine, given, arrival);
    lookSoon();
  } else if (isOnScreen(container)) setTimeout(() => start(engine));
  else {
    far.add(engine);
    nearScreen.add(container, startIfNear);
    startWhenIdle();
  }
  return false;
}

/** Without the plugin, the items would take other sizes until it came. */
export function holdAgain(engine: Engine, rowElement: Element): boolean {
  const { container, settings, signal } = engine;
  const arrival = pluginsOnTheirWay.get(rowElement);
  if (!arrival || mustHurry()) return false;
  onAbort(signal, () => release(container));
  holdUntil(engine, readGiven(container, settings.rules), arrival);
  engine.rowRenderer.release();
  // At once, or the browser could lay out or paint the whole grid.
  hold([container]);
  return true;
}
