import { isParsed } from '../dom/elements.js';
import { warn } from '../dom/warn.js';
import type { Engine } from './engine.js';
import { PHASES, type Phase } from './phases.js';
import { Update } from './update.js';

const waiting = new Set<Engine>();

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
export function flush(): void {
  let updates = [...waiting].map((engine) => new Update(engine));
  waiting.clear();
  while (updates.length) {
    for (const phase of PHASES) {
      phase.before?.();
      for (const update of updates) runPhase(phase, update);
    }
    updates = updates.filter(({ state }) => state === 'restarted').map((update) => update.successor());
  }
}

/** Runs `work` after this task's changes. While the page is parsed, once before each paint is enough. */
export function soon(work: () => void): void {
  if (isParsed()) queueMicrotask(work);
  else requestAnimationFrame(work);
}

/** However often an update is asked for before it runs, it runs once. */
export function schedule(engine: Engine): void {
  if (!waiting.size) soon(flush);
  waiting.add(engine);
}
