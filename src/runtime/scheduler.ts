import { isParsed } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import type { Engine } from './engine.js';
import { PHASES, type Phase } from './phases.js';
import { RoundCounter } from './round-counter.js';
import { mayUpdate } from './starting.js';
import { Update } from './update.js';

const waiting = new Set<Engine>();
const afterWaiting: (() => void)[] = [];
const counter = new RoundCounter();

/** Whatever goes wrong, the content goes back to the page and the other carousels carry on. */
function runPhase({ write, read }: Phase, update: Update): void {
  const { engine } = update;
  if (update.state !== 'running' || engine.signal.aborted) return;
  try {
    write?.(update);
    read?.(update);
  } catch (error) {
    warn(engine.container, `stopped. ${String(error)}`);
    engine.destroy();
  }
}

/** Runs the waiting updates phase by phase, so that fifty carousels cost one layout rather than fifty. */
function runWaiting(): void {
  let updates = [...waiting].filter(mayUpdate).map((engine) => new Update(engine));
  waiting.clear();
  while (updates.length) {
    for (const phase of PHASES) {
      phase.before?.();
      for (const update of updates) runPhase(phase, update);
    }
    if (updates.some(({ hasFoundNews }) => hasFoundNews)) counter.noteNews();
    updates = updates.filter(({ state }) => state === 'restarted').map((update) => update.successor());
  }
  endWait();
}

function endWait(): void {
  if (!waiting.size) for (const work of afterWaiting.splice(0)) work();
}

/** Brings every carousel up to date at once, for a script that asks. */
export function flush(): void {
  if (waiting.size && counter.allowsRequest()) runWaiting();
}

/** If so, a change that is heard now may be a script's answer to ours. */
export const hasJustUpdated = (): boolean => counter.rounds > 0;

function cutOff(): void {
  for (const { container, tracker } of waiting) {
    const cause = tracker.hasHeardPage
      ? 'is changed by another script after every update'
      : 'does not settle';
    warn(container, `${cause}, so it is left as it is until the next change.`);
  }
  waiting.clear();
  endWait();
}

/**
 * A script may answer each of our changes with one of its own. After too many rounds, or too long, the next waits for a frame,
 * which ends any honest run of edits. If they start over from there, the script has the last word.
 */
function flushUnlessEndless(): void {
  if (!waiting.size) return;
  if (counter.allowsRound([...waiting].some(({ tracker }) => tracker.hasHeardPage))) runWaiting();
  else if (counter.isOnTrial) cutOff();
  else
    requestAnimationFrame(() => {
      if (!waiting.size) return;
      counter.beginTrial();
      flushUnlessEndless();
    });
}

/** Runs `work` once the updates that are due have run. */
export function afterUpdates(work: () => void): void {
  afterWaiting.push(work);
  soon(endWait);
}

/** Runs `work` after this task's changes. While the page is parsed, once before each paint is enough. */
export function soon(work: () => void): void {
  if (isParsed()) queueMicrotask(work);
  else requestAnimationFrame(work);
}

/** However often an update is asked for before it runs, it runs once. */
export function schedule(engine: Engine): void {
  if (!waiting.size) soon(flushUnlessEndless);
  waiting.add(engine);
}
